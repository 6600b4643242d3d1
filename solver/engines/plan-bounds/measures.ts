// Every bound here is a measure: a value for each piece, and the most value that one sheet of each stock can hold.
// A plan's sheets must hold the value of the pieces that it places, by all measures at once.
import { fitsOn, type PlanInstance, type PlanKind } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { commonDivisor, ROUNDING } from '../shared/multiples.ts';
import { cheapestCover, type Need } from './cover.ts';

export interface Measure {
  /** Of one copy of each kind. */
  values: readonly number[];
  /** No pattern on this stock is worth more. */
  holds: readonly number[];
}

const COVER_WORK = 100_000;
const MAX_MEASURES = 100;

/** Turns measures into a bound. */
export class Measures {
  /** The instance's kinds, with no copies of those that fit no stock. */
  readonly kinds: readonly PlanKind[];
  bound: PlanBound = { leftOut: 0, cost: 0 };
  /** The cheapest sheets, by stock, that no measure rules out, if they were found. */
  sheets: number[] | undefined;
  private readonly instance: PlanInstance;
  private readonly all: Measure[] = [];
  /** The worth of the kinds that fit no stock. */
  private readonly unfit: number;
  /** What must be left out besides. */
  private surplus = 0;

  constructor(instance: PlanInstance) {
    this.instance = instance;
    const stock = instance.stock.filter(({ quantity }) => quantity > 0);
    let unfit = 0;
    this.kinds = instance.kinds.map((kind) => {
      if (stock.some((sheet) => fitsOn(kind, sheet))) return kind;
      unfit += kind.count * kind.worth;
      return { ...kind, count: 0 };
    });
    this.unfit = unfit;
  }

  /** Pieces do not overlap, and their areas add up to a multiple of what divides them all. */
  byArea(): Measure {
    const values = this.kinds.map(({ width, height, count }) => (count > 0 ? width * height : 0));
    const divisor = commonDivisor(values) || 1;
    const holds = this.instance.stock.map(
      ({ width, height }) => width * height - ((width * height) % divisor),
    );
    return { values, holds };
  }

  totalOf(values: readonly number[]): number {
    return this.kinds.reduce((sum, { count }, kind) => sum + count * values[kind], 0);
  }

  /** Whether the measure shows that the cheapest sheets so far are too few. */
  rulesOutSheets(measure: Measure): boolean {
    const sheets = this.sheets ?? this.instance.stock.map(({ quantity }) => quantity);
    const room = sheets.reduce((sum, count, stock) => sum + (count * measure.holds[stock] || 0), 0);
    return this.all.length < MAX_MEASURES && this.leastPlaced(measure) > room;
  }

  /** Returns the work that it took. */
  add(measure: Measure): number {
    const { stock, maxStockSizes, allowUnplaced } = this.instance;
    this.all.push(measure);
    const work = this.raiseSurplus(measure) + 10 * this.all.length * this.kinds.length;
    const leftOut = this.unfit + this.surplus;
    const needs = this.all.map((each): Need => ({ amount: this.leastPlaced(each), gives: each.holds }));
    const cover = cheapestCover(stock, needs, maxStockSizes, COVER_WORK);
    this.sheets = cover.counts;
    if (!allowUnplaced && (leftOut > 0 || cover.bound === Infinity)) {
      this.bound = { leftOut: Infinity, cost: Infinity };
    } else {
      const known = leftOut === this.bound.leftOut ? this.bound.cost : 0;
      this.bound = { leftOut, cost: cover.bound < Infinity ? Math.max(known, cover.bound) : known };
    }
    return work + cover.work;
  }

  /** The value that all the stock cannot hold must be left out, in whole pieces. */
  private raiseSurplus({ values, holds }: Measure): number {
    const { stock, maxStockSizes } = this.instance;
    const room = stock
      .map(({ quantity }, index) => (holds[index] > 0 ? quantity * holds[index] : 0))
      .sort((a, b) => (a === b ? 0 : b - a))
      .slice(0, maxStockSizes)
      .reduce((sum, value) => sum + value, 0);
    const amount = this.totalOf(values) * (1 - ROUNDING) - room;
    if (amount <= 0) return 0;
    const offers = this.kinds.map(({ worth, count }) => ({ cost: worth, quantity: count }));
    const cover = cheapestCover(offers, [{ amount, gives: values }], Infinity, COVER_WORK);
    this.surplus = Math.max(this.surplus, cover.bound);
    return cover.work;
  }

  /** The least value placed by a plan that leaves out no more worth than the bound says. */
  private leastPlaced({ values }: Measure): number {
    const total = this.totalOf(values);
    if (this.surplus === 0) return total * (1 - ROUNDING);
    const rate = this.kinds.reduce((most, { worth }, kind) => Math.max(most, values[kind] / worth), 0);
    return total * (1 - ROUNDING) - rate * this.surplus * (1 + ROUNDING);
  }
}
