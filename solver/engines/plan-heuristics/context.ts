import { pieceArea, pieceCount } from '../../instance/instance.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import type { Random } from '../shared/random.ts';
import { type Stages, stagesOf } from './sheets/tree.ts';
import { Ways } from './ways.ts';

/** The work of about a millisecond. */
export const MS = 100_000;

/** Free sheets do better than trees with up to about so many pieces on each, and worse with more. */
const FREE_PIECES = 8;
const MOST_FREE_SHARE = 0.8;

/** What the heuristics for one material on one thread share. */
export class Context {
  readonly instance: PlanInstance;
  readonly ways: Ways;
  readonly stages: Stages;
  readonly random: Random;
  /** Of one copy. */
  readonly meanArea: number;
  /** Roughly, on the largest stock. */
  readonly piecesPerSheet: number;
  /** Grows with the time used, and is the same on every run. */
  work = 0;

  constructor(instance: PlanInstance, random: Random) {
    this.instance = instance;
    this.ways = new Ways(instance.kinds);
    this.stages = stagesOf(instance);
    this.random = random;
    this.meanArea = pieceArea(instance.kinds) / pieceCount(instance.kinds);
    const room = Math.max(...instance.stock.map(({ width, height }) => width * height));
    this.piecesPerSheet = Math.min(pieceCount(instance.kinds), room / this.meanArea);
  }

  /** Whether to work on free sheets this time. Trees are the quicker, so they keep a share where any cut is allowed. */
  drawsFree(): boolean {
    const ratio = FREE_PIECES / this.piecesPerSheet;
    return !this.instance.guillotine && this.random.fraction() < MOST_FREE_SHARE * Math.min(1, ratio * ratio);
  }
}

/** An engine. It yields every millisecond or so, to let the others have their turns. */
export type Turns<Result = void> = Generator<void, Result, void>;
