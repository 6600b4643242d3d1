// Every bound here is a measure: a value for each piece, and the most value that one sheet of each stock can hold.
// A plan's sheets must hold the value of the pieces that it places, by all measures at once.
import { pieceCount } from '../../instance/instance.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { commonDivisor, ROUNDING } from '../shared/multiples.ts';
import { cheapestCover, type Need, type Offer } from './cover.ts';

export interface Measure {
  /** Of one copy of each of the first kinds. The others are worth nothing. */
  values: readonly number[];
  /** No pattern on this stock is worth more. */
  holds: readonly number[];
}

interface Summary {
  holds: readonly number[];
  total: number;
  /** The most value that a unit of worth takes with it when it is left out. */
  rate: number;
}

const COVER_WORK = 200_000;
const MAX_KEPT = 30;

/** Pieces do not overlap, and their areas add up to a multiple of what divides them all. */
export function byArea({ kinds, stock }: PlanInstance): Measure {
  const values = kinds.map(({ width, height }) => width * height);
  const divisor = commonDivisor(values) || 1;
  return { values, holds: stock.map(({ width, height }) => width * height - ((width * height) % divisor)) };
}

/** Turns measures into a bound. */
export class Measures {
  bound: PlanBound = { leftOut: 0, cost: 0 };
  /** Sheets, by stock, that no measure rules out, and whether they cost just the bound. */
  sheets: number[] | undefined;
  areSheetsCheapest = false;
  /** No plan needs more sheets of a stock than there are pieces. */
  readonly stock: Offer[];
  private readonly instance: PlanInstance;
  private readonly kept: Summary[] = [];

  constructor(instance: PlanInstance) {
    const pieces = pieceCount(instance.kinds);
    this.instance = instance;
    this.stock = instance.stock.map(({ cost, quantity }) => ({ cost, quantity: Math.min(quantity, pieces) }));
  }

  totalOf(values: readonly number[]): number {
    const { kinds } = this.instance;
    let total = 0;
    for (let kind = 0; kind < values.length; kind++) total += kinds[kind].count * values[kind];
    return total;
  }

  /** The value to be placed over what the cheapest sheets so far hold. Above 1, the measure rules them out. */
  loadOf(measure: Measure): number {
    return this.load(this.summarize(measure));
  }

  /** Returns the work that it took. */
  add(measure: Measure): number {
    const { kinds, maxStockSizes, allowUnplaced } = this.instance;
    const { kept, stock } = this;
    const work = this.raiseLeftOut(measure) + 5 * kinds.length;
    kept.push(this.summarize(measure));
    // The search for a cover is led by the first measure. The last is the least likely to be missed.
    const loads = new Map(kept.map((summary) => [summary, this.load(summary)]));
    kept.sort((a, b) => (loads.get(b) ?? 0) - (loads.get(a) ?? 0) || 0).splice(MAX_KEPT);
    const needs = kept.map((summary): Need => ({ amount: this.leastPlaced(summary), gives: summary.holds }));
    const cover = cheapestCover(stock, needs, maxStockSizes, COVER_WORK);
    const { leftOut, cost } = this.bound;
    this.sheets = cover.counts;
    this.areSheetsCheapest = cover.isSettled;
    if (!allowUnplaced && (leftOut > 0 || cover.bound === Infinity))
      this.bound = { leftOut: Infinity, cost: Infinity };
    else if (cover.bound < Infinity) this.bound = { leftOut, cost: Math.max(cost, cover.bound) };
    return work + cover.work;
  }

  private summarize({ values, holds }: Measure): Summary {
    const { kinds, allowUnplaced } = this.instance;
    const rate = allowUnplaced
      ? values.reduce((most, value, kind) => Math.max(most, value / kinds[kind].worth), 0)
      : 0;
    return { holds, total: this.totalOf(values), rate };
  }

  /** The least value placed by a plan that leaves out no more worth than the bound says. */
  private leastPlaced({ total, rate }: Summary): number {
    return total * (1 - ROUNDING) - (rate > 0 ? rate * this.bound.leftOut * (1 + ROUNDING) : 0);
  }

  private load(summary: Summary): number {
    const sheets = this.sheets ?? this.stock.map(({ quantity }) => quantity);
    const room = sheets.reduce((sum, count, stock) => sum + count * summary.holds[stock], 0);
    return this.leastPlaced(summary) / room || 0;
  }

  /** The value that all the stock cannot hold must be left out, in whole pieces. */
  private raiseLeftOut({ values, holds }: Measure): number {
    const { kinds, maxStockSizes } = this.instance;
    const room = this.stock
      .map(({ quantity }, index) => quantity * holds[index])
      .sort((a, b) => b - a)
      .slice(0, maxStockSizes)
      .reduce((sum, value) => sum + value, 0);
    const amount = this.totalOf(values) * (1 - ROUNDING) - room;
    if (amount <= 0) return 0;
    const offers = values.map((_, kind) => ({ cost: kinds[kind].worth, quantity: kinds[kind].count }));
    const cover = cheapestCover(offers, [{ amount, gives: values }], Infinity, COVER_WORK);
    if (cover.bound > this.bound.leftOut) this.bound = { leftOut: cover.bound, cost: 0 };
    return cover.work;
  }
}
