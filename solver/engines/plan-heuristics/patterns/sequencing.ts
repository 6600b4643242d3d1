import type { PlanRecorder } from '../../shared/plan-recorder.ts';
import type { Context, Turns } from '../context.ts';
import { offer } from '../offer.ts';
import { Saving } from '../repacking/saving.ts';
import { drawCheaperStock } from './cheaper-stock.ts';
import { Sequence } from './sequence.ts';
import { drawStock, quantitiesOf } from './stock-choice.ts';

/** More effort than this gains less than another pass. */
const MOST_EFFORT = 256;
/** The share of passes that are given just the sheets of a cheaper plan. */
const AIMED_SHARE = 0.7;
/** A pass's plan is repacked until so many times the pass's own work has brought nothing. */
const REPACKING_SHARE = 0.5;
/** How far a later pass may misjudge prices when only some entries of stock may be used. */
const STOCK_NOISE = 0.1;

/** The effort of a pass that stands alone, and the kinds at which that has fallen to 1. */
const SINGLE_PASS = { effort: 16, kinds: 2000 };

/** Sheet by sheet, in passes of growing effort for as long as the work that is left allows. */
export function* sequencing(context: Context, recorder: PlanRecorder, workLeft: () => number): Turns {
  const { instance, random } = context;
  const sequence = new Sequence(context);
  const saving = new Saving(context, recorder);
  for (let passes = 0, effort = 1; ; passes++) {
    const start = context.work;
    const best = recorder.totals().leftOut === 0 && recorder.best();
    const isAimed = passes > 2 && instance.stock.length > 1 && random.fraction() < AIMED_SHARE;
    const inStock =
      (isAimed && best && drawCheaperStock(context, best)) ||
      quantitiesOf(context, drawStock(context, passes > 0 ? STOCK_NOISE : 0));
    const plan = yield* sequence.pass(inStock, effort, workLeft);
    const work = context.work - start;
    offer(context, recorder, plan);
    yield;
    if (passes > 2) yield* saving.improve(plan, REPACKING_SHARE * work);
    // Four times the effort takes less than four times the work.
    effort = Math.max(1, effort * Math.min(4, (0.9 * workLeft()) / work));
    if (effort > MOST_EFFORT) effort = random.logBetween(MOST_EFFORT / 32, MOST_EFFORT);
  }
}

/** Strips often leave more of the last sheet, in fewer patterns, than whatever plan first reached the cost. */
export function* sequenceOnce(context: Context, recorder: PlanRecorder): Turns {
  const effort = Math.max(1, Math.min(SINGLE_PASS.effort, SINGLE_PASS.kinds / context.instance.kinds.length));
  const inStock = context.instance.stock.map(() => 0);
  for (const { stock, repeats } of recorder.best() ?? []) inStock[stock] += repeats;
  offer(context, recorder, yield* new Sequence(context).pass(inStock, effort));
}
