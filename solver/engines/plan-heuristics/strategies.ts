import type { Batch } from '../../instance/plan/solution.ts';
import type { PlanRecorder } from '../shared/plan-recorder.ts';
import type { Context, Turns } from './context.ts';
import { offer } from './offer.ts';
import { dive } from './patterns/dive.ts';
import { Master } from './patterns/master.ts';
import { Pricing } from './patterns/pricing.ts';
import { Sequence } from './patterns/sequence.ts';
import { drawStock, StockChoice } from './patterns/stock-choice.ts';
import { Saving } from './repacking/saving.ts';
import { readSheet } from './sheets/read-sheet.ts';
import { shelfPlan } from './shelves.ts';

const MS = 100_000;
/** The linear program's steps take the square of its rows. */
const MOST_PRICED_KINDS = 160;
/** Its patterns are forgotten when there are so many. */
const MOST_PATTERNS = 20_000;
const MOST_EFFORT = 1024;
const FIRST_PATIENCE = 30 * MS;
const PATIENCE_GROWTH = 1.3;
const FIRST_PRICING = 40 * MS;
const PRICING_GROWTH = 1.5;
const PRICING_PATIENCE = 8;
const DIVE_SHARE = 0.5;
const DIVE_REPACKING = 10 * MS;

export const suitsPatterns = ({ instance }: Context): boolean => instance.kinds.length <= MOST_PRICED_KINDS;

/** Ruin and recreate from the best plan, with ever more patience. */
export function* repacking(context: Context, recorder: PlanRecorder): Turns {
  const saving = new Saving(context, recorder);
  for (let patience = FIRST_PATIENCE; ; patience *= PATIENCE_GROWTH) {
    yield* saving.improve(recorder.best() ?? shelfPlan(context.instance), patience);
    context.work += 1000;
    yield;
  }
}

/** Sheet by sheet, each pass with more effort than the last while the work that is left allows it. */
export function* sequencing(context: Context, recorder: PlanRecorder, workLeft: () => number): Turns {
  const sequence = new Sequence(context);
  for (let effort = 1, noise = 0; ; noise = 0.1) {
    const start = context.work;
    offer(context, recorder, yield* sequence.pass(drawStock(context, noise), () => effort));
    yield;
    // Four times the effort takes about three times the work.
    const growth = Math.min(4, (0.9 * workLeft()) / (context.work - start));
    effort = Math.max(1, Math.min(MOST_EFFORT, effort * growth));
  }
}

/** Column generation, with one dive after another from the program's solution. Each dive's plan is then repacked. */
export function* patterning(context: Context, recorder: PlanRecorder, workLeft: () => number): Turns {
  const sequence = new Sequence(context);
  const saving = new Saving(context, recorder);
  for (;;) {
    const master = new Master(context);
    const pricing = new Pricing(context, master);
    const choice = new StockChoice(context, master, pricing);
    let learned: readonly Batch[] | undefined;
    const learn = (batches: readonly Batch[]): void => {
      for (const batch of batches) master.add(readSheet(context, batch, false));
    };
    const first = yield* sequence.pass(drawStock(context, 0), () => 1);
    offer(context, recorder, first);
    learn(first);
    for (
      let round = 0, work = FIRST_PRICING;
      master.sheets.length < MOST_PATTERNS;
      round++, work *= PRICING_GROWTH
    ) {
      if (learned !== recorder.best()) learn(recorder.best() ?? []);
      learned = recorder.best();
      const budget = Math.min(work, Math.max(5 * MS, workLeft() / 3));
      yield* choice.improve(PRICING_PATIENCE, budget);
      const settings = { entries: choice.entries, work: budget * DIVE_SHARE, boldness: Math.min(1, round) };
      const plan = yield* dive(context, master, pricing, settings);
      offer(context, recorder, plan);
      yield* saving.improve(plan, Math.min(budget / 2, DIVE_REPACKING));
    }
  }
}
