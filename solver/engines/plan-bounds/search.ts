import { pieceCount } from '../../instance/instance.ts';
import type { MaterialInstance, PlanInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { compareTotals, totalsOf } from '../../instance/plan/totals.ts';
import { shelfPlan } from '../plan-heuristics/index.ts';
import type { PlanRecorder, Stepper } from '../shared/plan-recorder.ts';
import { advance } from '../shared/steps.ts';
import { byArea, Measures } from './measures.ts';
import { BlockPricer } from './pricers/blocks.ts';
import type { Pricer } from './pricers/pricer.ts';
import { SetPricer } from './pricers/sets.ts';
import { StripPricer } from './pricers/strips.ts';
import { PatternProgram } from './program.ts';
import { addProducts } from './scales.ts';

/** The linear program takes the largest kinds, and no more than this. */
const MAX_ROWS = 150;
/** Sets can be searched while a sheet has about this many pieces that are worth anything. */
const PIECES_PER_SHEET = 8;
/** How many of a set's pieces must fit together. Each more is stronger, and takes about twice the work. */
const FIRST_DEPTH = 4;
const LATER_DEPTHS = [5, 7];
/** With so many copies of each kind, little is lost by allowing any number on a sheet. */
const MANY_COPIES = 5;

/** The bound that every search starts from: by area, in whole sheets. */
export function quickPlanBound({ instance, relaxed = instance }: MaterialInstance): PlanBound {
  const measures = new Measures(relaxed);
  measures.add(byArea(relaxed));
  return measures.bound;
}

function* addByPatterns(
  measures: Measures,
  instance: PlanInstance,
  pricerFor: (largest: PlanInstance) => Pricer,
  maxPieces = Infinity,
): Generator<number> {
  let pieces = 0;
  const kinds = instance.kinds.slice(0, MAX_ROWS).filter(({ count }) => {
    pieces += count;
    return pieces <= maxPieces;
  });
  if (kinds.length === 0) return;
  const largest = { ...instance, kinds };
  // The largest pieces alone often leave so much room that a plain plan shows they prove nothing.
  yield 500 * kinds.length;
  if (compareTotals(totalsOf(largest, shelfPlan(largest)), measures.bound) <= 0) return;
  yield* new PatternProgram(measures, largest, pricerFor(largest)).addMeasures();
}

function* addBySets(measures: Measures, instance: PlanInstance, depth: number): Generator<number> {
  const sheets = measures.sheets?.reduce((sum, count) => sum + count, 0) ?? Infinity;
  const maxPieces = measures.bound.leftOut > 0 ? Infinity : PIECES_PER_SHEET * sheets;
  yield* addByPatterns(measures, instance, (largest) => new SetPricer(largest, depth), maxPieces);
}

function* addMeasures(measures: Measures, instance: PlanInstance): Generator<number> {
  const { kinds, guillotine, maxStages } = instance;
  const hasManyCopies = pieceCount(kinds) >= MANY_COPIES * kinds.length;
  const byBlocks = addByPatterns(measures, instance, (largest) => new BlockPricer(largest));
  yield measures.add(byArea(instance));
  yield* addProducts(measures, instance);
  if (guillotine && hasManyCopies) yield* byBlocks;
  else if (maxStages === 2) yield* addByPatterns(measures, instance, (largest) => new StripPricer(largest));
  yield* addBySets(measures, instance, FIRST_DEPTH);
  if (guillotine && !hasManyCopies) yield* byBlocks;
  for (const depth of LATER_DEPTHS) yield* addBySets(measures, instance, depth);
}

/** Raises the bound by ever dearer means, until it meets the best plan or none is left. */
export class BoundSearch implements Stepper {
  private readonly recorder: PlanRecorder;
  private readonly measures: Measures;
  private readonly run: Generator<number>;

  constructor({ instance, relaxed = instance }: MaterialInstance, recorder: PlanRecorder) {
    this.recorder = recorder;
    this.measures = new Measures(relaxed);
    this.run = addMeasures(this.measures, relaxed);
  }

  step(): boolean {
    const { recorder } = this;
    if (compareTotals(recorder.bound(), recorder.totals()) >= 0) return false;
    const hasMore = advance(this.run, recorder);
    recorder.raiseBound(this.measures.bound);
    return hasMore;
  }
}
