import type { Batch } from '../../../instance/plan/solution.ts';
import type { PlanRecorder } from '../../shared/plan-recorder.ts';
import { wasteIn } from '../batches.ts';
import { type Context, MS, type Turns } from '../context.ts';
import { offer } from '../offer.ts';
import { Saving } from '../repacking/saving.ts';
import { readSheet } from '../sheets/read-sheet.ts';
import { dive } from './dive.ts';
import { Master } from './master.ts';
import { Pricing } from './pricing.ts';
import { Sequence } from './sequence.ts';
import { drawStock, quantitiesOf, StockChoice } from './stock-choice.ts';

/** The linear program's steps take the square of its rows. */
const MOST_KINDS = 160;
/** It starts afresh when it has so many patterns. */
const MOST_PATTERNS = 20_000;
const FIRST_PRICING = 40 * MS;
const PRICING_GROWTH = 1.5;
/** Rounds of pricing without a gain that end it. */
const PRICING_PATIENCE = 8;
/** Against the pricing of the whole program: the work of one dive from it, and of the dives from a part of the best plan. */
const DIVE_SHARE = 0.5;
const PARTIAL_SHARE = 1;
const PARTIAL_DIVE = 8 * MS;
const REPACKING = 8 * MS;
/** The sheets that a dive from the best plan opens again. */
const LEAST_OPENED = 4;
const MOST_OPENED = 16;

export const suitsPatterns = ({ instance }: Context): boolean => instance.kinds.length <= MOST_KINDS;

/** A plan without some of its sheets: mostly those that waste more, and that are not part of a long run. */
function partOf(context: Context, plan: readonly Batch[]): Batch[] {
  const { instance, random } = context;
  const kept = plan.map((batch) => ({ ...batch }));
  const wastes = plan.map((batch) => wasteIn(instance, batch));
  const mean = wastes.reduce((sum, waste) => sum + waste, 0) / wastes.length;
  const ranks = wastes.map(
    (waste, index) => ((waste + mean) * random.fraction()) / Math.sqrt(Math.min(4, plan[index].repeats)),
  );
  const order = [...plan.keys()].sort((a, b) => ranks[b] - ranks[a]);
  for (const index of order.slice(0, random.between(LEAST_OPENED, MOST_OPENED)))
    kept[index].repeats -= 1 + random.below(2);
  return kept.filter(({ repeats }) => repeats > 0);
}

/** Column generation, with one dive after another. Each dive's plan is then repacked. */
export function* patterning(context: Context, recorder: PlanRecorder, workLeft: () => number): Turns {
  const sequence = new Sequence(context);
  const saving = new Saving(context, recorder);
  for (;;) {
    const master = new Master(context);
    const pricing = new Pricing(context, master);
    const choice = new StockChoice(context, master, pricing);
    const learned = new WeakSet<readonly Batch[]>();
    const learn = (plan: readonly Batch[] = []): void => {
      if (learned.has(plan)) return;
      learned.add(plan);
      for (const batch of plan) master.add(readSheet(context, batch, false));
    };
    function* diveFrom(kept: readonly Batch[], work: number, isBold: boolean): Turns {
      learn(recorder.best());
      const plan = yield* dive(context, master, pricing, { entries: choice.entries, kept, work, isBold });
      offer(context, recorder, plan);
      yield* saving.improve(plan, REPACKING);
      yield;
    }
    const first = yield* sequence.pass(quantitiesOf(context, drawStock(context, 0)), 1);
    offer(context, recorder, first);
    learn(first);
    for (let work = FIRST_PRICING; master.sheets.length < MOST_PATTERNS; work *= PRICING_GROWTH) {
      const start = context.work;
      const budget = Math.min(work, Math.max(5 * MS, workLeft() / 3));
      learn(recorder.best());
      yield* choice.improve(PRICING_PATIENCE, budget);
      yield* diveFrom([], DIVE_SHARE * budget, work > FIRST_PRICING);
      for (const end = context.work + PARTIAL_SHARE * (context.work - start); context.work < end; ) {
        const best = recorder.best() ?? [];
        if (best.length <= LEAST_OPENED || best.some(({ stock }) => !choice.entries.includes(stock))) break;
        yield* diveFrom(partOf(context, best), PARTIAL_DIVE, true);
      }
    }
  }
}
