import type { MaterialInstance, PlanInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { compareTotals } from '../../instance/plan/totals.ts';
import type { PlanRecorder, Stepper } from '../shared/plan-recorder.ts';
import { advance } from '../shared/steps.ts';
import { Measures } from './measures.ts';
import { addProducts } from './scales.ts';

/** Scales are made for at most this many sizes of sheet. */
const MAX_SCALED_SIZES = 6;

/** The bound that every search starts from: by area, in whole sheets. */
export function quickPlanBound({ instance, relaxed = instance }: MaterialInstance): PlanBound {
  const measures = new Measures(relaxed);
  measures.add(measures.byArea());
  return measures.bound;
}

function* addMeasures(measures: Measures, { stock }: PlanInstance): Generator<number> {
  yield measures.add(measures.byArea());
  const scaled = new Set<number>();
  while (scaled.size < MAX_SCALED_SIZES) {
    const next = stock.findIndex(
      ({ width, height }, index) =>
        width * height > 0 && !scaled.has(index) && measures.sheets?.[index] !== 0,
    );
    if (next < 0) break;
    scaled.add(next);
    yield* addProducts(measures, stock, stock[next]);
  }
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
