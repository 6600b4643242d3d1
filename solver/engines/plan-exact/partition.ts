// Dynamic programming over how many copies of each kind are left. Stock by stock and sheet by sheet, every pattern
// is cut from every state, and only the cheapest way to each state is kept.
import { fitsOn, type PlanInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { compareSums, compareTotals } from '../../instance/plan/totals.ts';
import type { Fit, PieceSet, SheetFitter } from '../plan-fit/index.ts';
import { Outlook } from './outlook.ts';
import { Vectors } from './vectors.ts';

/** What plans are ranked by. */
export interface Rank extends PlanBound {
  area: number;
}

/** A plan, as its last sheet and the plan before that. */
export interface Trail {
  /** The copies left, as one of the vectors. */
  left: number;
  /** How many entries of stock it uses, where that is limited. */
  sizes: number;
  cost: number;
  area: number;
  last?: { stock: number; set: PieceSet; previous: Trail };
}

export interface Outcome {
  rank: Rank;
  /** Undefined if nothing beats a plan from elsewhere. */
  trail: Trail | undefined;
}

const MAX_STATES = 300_000;
const BATCH_WORK = 20_000;

const compareRanks = (a: Rank, b: Rank): number => compareTotals(a, b) || compareSums(a.area, b.area);

const isAsCheap = (trail: Trail | undefined, cost: number, area: number): boolean =>
  trail !== undefined && (compareSums(trail.cost, cost) || compareSums(trail.area, area)) <= 0;

export class Partition {
  private readonly instance: PlanInstance;
  private readonly fitter: SheetFitter;
  private readonly fit: (set: PieceSet, stock: number) => Fit;
  private readonly vectors: Vectors;
  /** 1 if the entries of stock must be counted. */
  private readonly sizeStep: number;
  private best: Outcome = { rank: { leftOut: Infinity, cost: Infinity, area: Infinity }, trail: undefined };
  /** The cheapest trails that use only earlier stock, and those that use the present one too. */
  private readonly earlier = new Map<number, Trail>();
  private readonly present = new Map<number, Trail>();
  /** Of the state being extended: the copies left, and the area of those of each kind and all after it. */
  private readonly supply: Int32Array;
  private readonly areaFrom: Float64Array;
  private work = 0;

  /** A set counts as fitting unless `fit` says no. */
  constructor(instance: PlanInstance, fitter: SheetFitter, fit: (set: PieceSet, stock: number) => Fit) {
    const { kinds, stock, maxStockSizes } = instance;
    this.instance = instance;
    this.fitter = fitter;
    this.fit = fit;
    this.vectors = new Vectors(instance);
    this.sizeStep = Number(maxStockSizes < stock.length);
    this.supply = new Int32Array(kinds.length);
    this.areaFrom = new Float64Array(kinds.length + 1);
  }

  /** Takes a plan that was found elsewhere as the one to beat. */
  mustBeat(rank: Rank): void {
    if (compareRanks(rank, this.best.rank) <= 0) this.best = { rank, trail: undefined };
  }

  /** Yields the work that it does. Undefined if it ran out of memory. */
  *solve(): Generator<number, Outcome | undefined> {
    const { stock, maxStockSizes, allowUnplaced, kinds } = this.instance;
    if (this.vectors.unplaceable > 0 && !allowUnplaced) return this.best;
    const start: Trail = { left: this.vectors.size - 1, sizes: 0, cost: 0, area: 0 };
    this.earlier.set(this.keyOf(start.left, 0), start);
    this.consider(start);
    // The best buy comes first, so that what is still to pay is bounded ever more tightly.
    const rateOf = (index: number): number => stock[index].cost / (stock[index].width * stock[index].height);
    const order = [...stock.keys()]
      .filter((index) => kinds.some((kind) => fitsOn(kind, stock[index])))
      .sort((a, b) => rateOf(a) - rateOf(b) || stock[b].area - stock[a].area);
    for (const [position, index] of order.entries()) {
      const outlook = new Outlook(order.slice(position).map((later) => stock[later]));
      const alone = new Outlook([stock[index]]);
      let trails = [...this.earlier.values()].filter(({ sizes }) => sizes < maxStockSizes);
      for (let sheets = 0; sheets < stock[index].quantity && trails.length > 0; sheets++) {
        const extended = new Map<number, Trail>();
        for (const trail of trails) {
          const sizes = trail.sizes + (sheets === 0 ? this.sizeStep : 0);
          if (!(yield* this.extend(trail, index, sizes, sizes === maxStockSizes ? alone : outlook, extended)))
            return undefined;
        }
        trails = [...extended.values()];
      }
      for (const [key, trail] of this.present)
        if (!isAsCheap(this.earlier.get(key), trail.cost, trail.area)) this.earlier.set(key, trail);
      yield 10 * (this.earlier.size + order.length);
      this.present.clear();
    }
    return this.best;
  }

  private keyOf(left: number, sizes: number): number {
    return left + sizes * this.vectors.size;
  }

  /** Whether a plan must place all that can be placed in order to be better. */
  private mustPlaceAll(): boolean {
    return !this.instance.allowUnplaced || compareSums(this.best.rank.leftOut, this.vectors.unplaceable) <= 0;
  }

  private consider(trail: Trail): void {
    if (trail.left > 0 && this.mustPlaceAll()) return;
    const rank = { leftOut: this.vectors.leftOut(trail.left), cost: trail.cost, area: trail.area };
    if (compareRanks(rank, this.best.rank) < 0) this.best = { rank, trail };
  }

  /** Adds one sheet to a trail, in every way that may lead to a better plan. False if the memory is full. */
  private *extend(
    previous: Trail,
    stock: number,
    sizes: number,
    outlook: Outlook,
    extended: Map<number, Trail>,
  ): Generator<number, boolean> {
    const { supply, areaFrom, fitter } = this;
    const { strides } = this.vectors;
    const { kinds } = this.instance;
    const sheet = this.instance.stock[stock];
    const cost = previous.cost + sheet.cost;
    const area = previous.area + sheet.area;
    for (let kind = kinds.length - 1; kind >= 0; kind--) {
      supply[kind] = this.vectors.copiesIn(previous.left, kind);
      areaFrom[kind] = areaFrom[kind + 1] + supply[kind] * kinds[kind].width * kinds[kind].height;
    }
    this.work += 30 + 3 * kinds.length;
    const isHopeless = (placedArea: number): boolean =>
      this.mustPlaceAll() &&
      !outlook.mayBeat(this.best.rank, cost, area, areaFrom[0] * (1 - 1e-14) - placedArea);
    if (isHopeless(sheet.width * sheet.height)) return true;
    // Where all sheets to come are alike, the first kind that is left may as well be on this one.
    const lastFirstKind =
      outlook.isOneStock && this.mustPlaceAll() ? supply.findIndex((count) => count > 0) : kinds.length;

    let set = fitter.sets.empty;
    let left = previous.left;
    let isMaximal = false;
    for (let kind = 0; ; ) {
      if (this.work > BATCH_WORK) {
        yield this.work;
        this.work = 0;
        if (this.earlier.size + this.present.size > MAX_STATES || fitter.isFull) return false;
      }
      this.work += 1;
      if (kind < kinds.length && (set.size > 0 || kind <= lastFirstKind)) {
        const held = kind === set.kind ? set.before.area : set.area;
        let fit: Fit = 'no';
        if (supply[kind] > 0 && !isHopeless(held + areaFrom[kind])) {
          fit = this.fit(fitter.sets.with(set, kind), stock);
          this.work += 10 + fitter.takeWork();
        }
        if (fit === 'no') kind++;
        if (fit === 'no' || fit === 'later') continue;
        set = fitter.sets.with(set, kind);
        supply[kind]--;
        left -= strides[kind];
        isMaximal = true;
        continue;
      }
      if (set.size === 0) return true;
      // A pattern with room for another piece is no better than with it.
      if (isMaximal && !isHopeless(set.area)) {
        const key = this.keyOf(left, sizes);
        const rival = this.earlier.get(this.keyOf(left, sizes - this.sizeStep));
        this.work += 10;
        if (!isAsCheap(rival, cost, area) && !isAsCheap(this.present.get(key), cost, area)) {
          const trail = { left, sizes, cost, area, last: { stock, set, previous } };
          this.present.set(key, trail);
          extended.set(key, trail);
          this.consider(trail);
          this.work += 30;
        }
      }
      isMaximal = false;
      supply[set.kind]++;
      left += strides[set.kind];
      kind = set.kind + 1;
      set = set.parent;
    }
  }
}
