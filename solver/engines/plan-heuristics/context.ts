import { pieceArea, pieceCount } from '../../instance/instance.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import type { Random } from '../shared/random.ts';
import { type Stages, stagesOf } from './sheets/tree.ts';
import { Ways } from './ways.ts';

const FREE_SHARE = 0.7;

/** What the heuristics for one material on one thread share. */
export class Context {
  readonly instance: PlanInstance;
  readonly ways: Ways;
  readonly stages: Stages;
  readonly random: Random;
  /** Of one copy. */
  readonly meanArea: number;
  /** Grows with the time used, and is the same on every run. */
  work = 0;

  constructor(instance: PlanInstance, random: Random) {
    this.instance = instance;
    this.ways = new Ways(instance.kinds);
    this.stages = stagesOf(instance);
    this.random = random;
    this.meanArea = pieceArea(instance.kinds) / pieceCount(instance.kinds);
  }

  /** Whether to work on free sheets this time. Trees are the quicker, so they keep a share where any cut is allowed. */
  drawsFree(): boolean {
    return !this.instance.guillotine && this.random.fraction() < FREE_SHARE;
  }
}

/** An engine. It yields every millisecond or so, to let the others have their turns. */
export type Turns<Result = void> = Generator<void, Result, void>;
