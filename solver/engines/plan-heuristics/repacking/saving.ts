import type { Batch, PlanBound } from '../../../instance/plan/solution.ts';
import { compareSums, compareTotals, totalsOf, unplacedCounts } from '../../../instance/plan/totals.ts';
import type { PlanRecorder } from '../../shared/plan-recorder.ts';
import { joinAlike } from '../batches.ts';
import { type Context, MS, type Turns } from '../context.ts';
import { offer } from '../offer.ts';
import { shelfPlan } from '../shelves.ts';
import { excerpt } from './excerpt.ts';
import { Purse } from './purse.ts';
import { Repacker } from './repacker.ts';
import { repackUntil } from './urgency.ts';

const FIRST_PATIENCE = 20 * MS;
const PATIENCE_GROWTH = 1.15;
const TIDINESS = 0.3;
/** How many more patterns a plan may come to have for being cheaper. Each is a set-up at the saw. */
const MORE_PATTERNS = 24;
/** Of a plan too large for one draft, other sheets are taken after this much work. */
const EXCERPT_WORK = 40 * MS;
/** Of the kinds that a plan leaves out, a draft is given at most so many. */
const MOST_WAITING = 80;
/** A cheaper plan is cheaper by more than this share. */
const SAVING = 1e-10;

/** Looks for a better plan near a given one: the budget is set under the best cost, and then all must find a place. */
export class Saving {
  private readonly context: Context;
  private readonly recorder: PlanRecorder;
  private readonly repacker: Repacker;
  private readonly worths: Float64Array;
  private rest: Batch[] = [];

  constructor(context: Context, recorder: PlanRecorder) {
    this.context = context;
    this.recorder = recorder;
    this.repacker = new Repacker(context);
    this.repacker.tidiness = TIDINESS;
    this.worths = Float64Array.from(context.instance.kinds, ({ worth }) => worth);
  }

  /** Ends after so much work without a gain, or when another engine has found a better plan. */
  *improve(start: readonly Batch[], patience: number): Turns {
    const { context, recorder, repacker } = this;
    const { instance, random } = context;
    const { draft } = repacker;
    let best = recorder.totals();
    const startsOut = totalsOf(instance, start).leftOut;
    const isAllPlaced = compareSums(best.leftOut, recorder.bound().leftOut) <= 0;
    const seeksCost = isAllPlaced || (compareSums(startsOut, best.leftOut) === 0 && random.below(3) === 0);
    const mostPatterns = start.length + MORE_PATTERNS;
    repacker.weights.set(context.ways.areas);
    draft.clear();
    this.rest = [...start];
    // What the plan leaves out besides the draft's waiting pieces.
    const ignored = seeksCost && startsOut <= best.leftOut ? startsOut : this.addUnplaced(start);
    const isReached = (): boolean => {
      const leftOut = ignored + draft.weigh(this.worths);
      if (!instance.allowUnplaced) return draft.waitingCount === 0;
      return compareSums(leftOut, best.leftOut) < (seeksCost ? 1 : 0);
    };
    const growth = best.leftOut > 0 && instance.allowUnplaced && !seeksCost ? 0 : undefined;
    for (let end = context.work + patience; context.work < end; ) {
      const purse = this.takeExcerpt(mostPatterns);
      if (seeksCost && !this.keepUnder(purse, best)) return;
      const renewal = this.rest.length > 0 ? context.work + EXCERPT_WORK : Infinity;
      while (context.work < Math.min(end, renewal)) {
        if (repackUntil(context, repacker, isReached, growth)) {
          purse.economize(draft);
          draft.keep();
          offer(context, recorder, [...this.rest, ...draft.batches()]);
          best = recorder.totals();
          end = context.work + patience;
          if (seeksCost ? !this.keepUnder(purse, best) : draft.waitingCount === 0) return;
        }
        yield;
        if (compareTotals(recorder.totals(), best) < 0) return;
      }
    }
  }

  /** Returns the worth of what it does not add. */
  private addUnplaced(plan: readonly Batch[]): number {
    const { instance, random } = this.context;
    const counts = unplacedCounts(instance, plan);
    let kinds = counts.reduce((sum, count) => sum + Number(count > 0), 0);
    let [wanted, ignored] = [MOST_WAITING, 0];
    for (const [kind, count] of counts.entries()) {
      if (count === 0) continue;
      if (instance.allowUnplaced && random.below(kinds--) >= wanted) ignored += count * this.worths[kind];
      else {
        this.repacker.draft.addWaiting(kind, count);
        wanted--;
      }
    }
    return ignored;
  }

  private takeExcerpt(mostPatterns: number): Purse {
    const { context, repacker } = this;
    const plan = joinAlike(context.instance, [...this.rest, ...repacker.draft.batches()]);
    repacker.draft.dropSheets();
    this.rest = excerpt(context, repacker.draft, plan, Math.max(0, mostPatterns - plan.length));
    repacker.purse = new Purse(context, this.rest);
    return repacker.purse;
  }

  /** Empties the sheets that give least for their cost until the plan is cheaper than this. False if it cannot be. */
  private keepUnder(purse: Purse, { cost }: PlanBound): boolean {
    const { instance } = this.context;
    const { draft } = this.repacker;
    purse.budget = cost * (1 - SAVING) - totalsOf(instance, this.rest).cost;
    if (purse.budget < 0 || cost === 0) return false;
    while (purse.count(draft) > purse.budget) {
      const yields = draft.sheets.map(({ area, stock }) => area / instance.stock[stock].cost);
      const poorest = yields.indexOf(Math.min(...yields));
      draft.lift(poorest, 0, draft.sheets[poorest].count);
      draft.keep();
      draft.dropEmptySheets();
    }
    return true;
  }
}

/** Ruin and recreate from the best plan, with ever more patience. */
export function* repacking(context: Context, recorder: PlanRecorder): Turns {
  const saving = new Saving(context, recorder);
  for (let patience = FIRST_PATIENCE; ; patience *= PATIENCE_GROWTH) {
    yield* saving.improve(recorder.best() ?? shelfPlan(context.instance), patience);
    context.work += 1000;
    yield;
  }
}
