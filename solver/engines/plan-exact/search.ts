import { pieceCount } from '../../instance/instance.ts';
import type { MaterialInstance, PlanInstance } from '../../instance/plan/instance.ts';
import type { Batch } from '../../instance/plan/solution.ts';
import { type Fit, type PieceSet, SheetFitter } from '../plan-fit/index.ts';
import type { PlanRecorder, Stepper } from '../shared/plan-recorder.ts';
import { advance } from '../shared/steps.ts';
import { Partition, type Rank, type Trail } from './partition.ts';
import { Vectors } from './vectors.ts';

/** The most count vectors: 24 different pieces, or 4 kinds of 63 copies. */
const MAX_VECTORS = 16_777_216;
const MAX_KINDS = 24;
/** The work allowed for one free layout, in each pass. With few pieces, a last pass allows any. */
const EFFORTS = [100_000, 1_000_000, 10_000_000];
const FEW_PIECES = 12;

const isWithinReach = (instance: PlanInstance): boolean =>
  instance.kinds.length <= MAX_KINDS && new Vectors(instance).size <= MAX_VECTORS;

/** The trail's sheets by stock and set, with their repeats. */
function sheetsOf(trail: Trail | undefined): { stock: number; set: PieceSet; repeats: number }[] {
  const sheets = new Map<string, { stock: number; set: PieceSet; repeats: number }>();
  for (let last = trail?.last; last; last = last.previous.last) {
    const { stock, set } = last;
    const key = `${stock} ${set.id}`;
    sheets.set(key, { stock, set, repeats: 1 + (sheets.get(key)?.repeats ?? 0) });
  }
  return [...sheets.values()];
}

/** Finds the best plan of a small input and proves it, or proves that there is none. */
export class ExactPlanSearch implements Stepper {
  private readonly recorder: PlanRecorder;
  private readonly material: MaterialInstance;
  private readonly run: Generator<number>;
  private partition: Partition | undefined;

  constructor(material: MaterialInstance, recorder: PlanRecorder) {
    this.recorder = recorder;
    this.material = material;
    this.run = this.search(material);
  }

  step(): boolean {
    this.partition?.mustBeat(this.rankOfBest());
    return advance(this.run, this.recorder);
  }

  private *search({ instance, relaxed = instance }: MaterialInstance): Generator<number> {
    if (!isWithinReach(relaxed)) return;
    // On a sheet thinner than a cell, a kind has a side of 0.
    const hasAreas = instance.kinds.every(({ width, height }) => width * height > 0);
    if (hasAreas) yield* this.settle(instance, true, relaxed === instance);
    if (relaxed !== instance) yield* this.settle(relaxed, false, true);
  }

  private rankOfBest(): Rank {
    const { stock } = this.material.instance;
    const area = this.recorder
      .best()
      ?.reduce((sum, batch) => sum + batch.repeats * stock[batch.stock].area, 0);
    return { ...this.recorder.totals(), area: area ?? Infinity };
  }

  /** A set that a pass cannot decide counts as fitting, so each pass gives a bound. It is a plan if it uses no such set. */
  private *settle(instance: PlanInstance, givesPlans: boolean, givesBounds: boolean): Generator<number> {
    const { recorder } = this;
    const fitter = new SheetFitter(instance);
    const efforts = pieceCount(instance.kinds) <= FEW_PIECES ? [...EFFORTS, Infinity] : EFFORTS;
    for (const effort of instance.guillotine ? [0] : efforts) {
      const goesOn = (work: number): boolean => work < effort && !recorder.isStopped();
      const undecided = new Set<number>();
      const keyOf = (set: PieceSet, stock: number): number => set.id * instance.stock.length + stock;
      const fit = (set: PieceSet, stock: number): Fit => {
        // More pieces are no easier to decide.
        const isHard = undecided.has(keyOf(set, stock)) || undecided.has(keyOf(set.parent, stock));
        const answer = fitter.fit(set, instance.stock[stock], isHard ? undefined : goesOn);
        if (answer === 'unknown') undecided.add(keyOf(set, stock));
        return answer;
      };
      this.partition = new Partition(instance, fitter, fit);
      this.partition.mustBeat(this.rankOfBest());
      const outcome = yield* this.partition.solve();
      if (!outcome) return;
      const sheets = sheetsOf(outcome.trail);
      const isReal = sheets.every(({ set, stock }) => !undecided.has(keyOf(set, stock)));
      if (outcome.trail && isReal && givesPlans) {
        recorder.offer(
          sheets.map(
            ({ stock, set, repeats }): Batch => ({
              stock,
              repeats,
              places: fitter.placesOf(set, instance.stock[stock]),
            }),
          ),
        );
      }
      if (givesBounds) recorder.raiseBound({ leftOut: outcome.rank.leftOut, cost: outcome.rank.cost });
      if (isReal) return;
    }
  }
}
