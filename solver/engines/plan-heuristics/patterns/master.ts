import { Covering } from '../../shared/covering.ts';
import { mix } from '../../shared/random.ts';
import type { Context, Turns } from '../context.ts';
import type { Sheet } from '../sheets/sheet.ts';

/** In dearest inStock: what a piece that is left out costs, if none may be, and for the largest, if they may. */
const MUST_PLACE = 20;
const MAY_LEAVE_OUT = 1000;
/** Makes less stock area the better of two equal costs. */
const AREA_COST = 1e-5;
const BANNED = 1e5;
const TURN_WORK = 200_000;

export interface Use {
  sheet: Sheet;
  repeats: number;
}

/** The linear program that covers the pieces with the patterns found so far (Gilmore and Gomory 1965). */
export class Master {
  /** By kind, as of the last `solve`. */
  readonly prices: Float64Array;
  /** What the program's costs are multiplied by to give the caller's. */
  readonly unit: number;
  readonly sheets: Sheet[] = [];
  private readonly context: Context;
  private readonly program: Covering;
  private readonly costs: number[];
  /** For each entry of stock, the row of its quantity, or -1. */
  private readonly limitRows: number[];
  private readonly isBanned: Uint8Array;
  private readonly known = new Set<number>();

  constructor(context: Context) {
    const { kinds, stock, allowUnplaced } = context.instance;
    const mostWorth = Math.max(...kinds.map(({ worth }) => worth));
    const mostArea = Math.max(...stock.map(({ area }) => area));
    const demands = kinds.map(({ count }) => count);
    const penalties = kinds.map(({ worth }) =>
      allowUnplaced ? 1 + (MAY_LEAVE_OUT * worth) / mostWorth : MUST_PLACE * (1 + worth / mostWorth),
    );
    this.context = context;
    this.unit = Math.max(...stock.map(({ cost }) => cost)) || 1;
    this.costs = stock.map(({ cost, area }) => cost / this.unit + (AREA_COST * area) / mostArea);
    this.limitRows = stock.map(({ quantity }) => (quantity < Infinity ? demands.push(-quantity) - 1 : -1));
    this.program = new Covering(
      demands,
      demands.map((_, row) => penalties[row] ?? BANNED),
    );
    this.prices = new Float64Array(kinds.length);
    this.isBanned = new Uint8Array(stock.length);
  }

  /** Keeps the sheet itself. False if a pattern with its contents is known. */
  add(sheet: Sheet): boolean {
    let [low, high] = [mix(~sheet.stock), 0];
    for (let piece = 0; piece < sheet.count; piece++) {
      low = (low + mix((sheet.pieces[piece] >> 1) + 1)) | 0;
      high = (high + mix((sheet.pieces[piece] >> 1) + 0x10000)) | 0;
    }
    const hash = (high >>> 12) * 2 ** 32 + (low >>> 0);
    this.context.work += 20 + 4 * sheet.count;
    if (sheet.count === 0 || this.known.has(hash)) return false;
    const amounts = new Map<number, number>();
    for (const way of sheet.pieces.subarray(0, sheet.count))
      amounts.set(way >> 1, (amounts.get(way >> 1) ?? 0) + 1);
    if (this.limitRows[sheet.stock] >= 0) amounts.set(this.limitRows[sheet.stock], -1);
    this.program.add(this.costOf(sheet.stock), [...amounts.keys()], [...amounts.values()]);
    this.known.add(hash);
    this.sheets.push(sheet);
    this.context.work += 200;
    return true;
  }

  /** What is still to be cut, and from how many sheets of each entry. */
  demand(left: Int32Array, inStock: readonly number[]): void {
    for (const [kind, count] of left.entries()) this.program.setDemand(kind, count);
    for (const [entry, row] of this.limitRows.entries())
      if (row >= 0) this.program.setDemand(row, -inStock[entry]);
  }

  allowOnly(entries: readonly number[]): void {
    this.isBanned.fill(1);
    for (const entry of entries) this.isBanned[entry] = 0;
    for (const [column, { stock }] of this.sheets.entries()) this.program.setCost(column, this.costOf(stock));
    this.context.work += 2 * this.sheets.length;
  }

  /** Returns the least cost, in the program's unit. */
  *solve(): Turns<number> {
    const { program, prices } = this;
    for (let turns = 0, isSolved = false; !isSolved && turns < 50; turns++) {
      if (turns > 0) yield;
      isSolved = program.solve(TURN_WORK);
      this.context.work += program.work;
      program.work = 0;
    }
    for (let kind = 0; kind < prices.length; kind++)
      prices[kind] = program.prices[kind] > 1e-9 ? program.prices[kind] : 0;
    return program.cost();
  }

  /** What a pattern on this stock must be worth to lower the cost. */
  threshold(entry: number): number {
    const row = this.limitRows[entry];
    return this.costs[entry] + (row < 0 ? 0 : this.program.prices[row]);
  }

  /** The patterns of the last solution. Some have no sheets. */
  uses(): Use[] {
    const { basis, uses } = this.program;
    return [...basis].flatMap((column, row) =>
      column >= 0 && !this.isBanned[this.sheets[column].stock]
        ? [{ sheet: this.sheets[column], repeats: uses[row] }]
        : [],
    );
  }

  private costOf(entry: number): number {
    return this.isBanned[entry] ? BANNED : this.costs[entry];
  }
}
