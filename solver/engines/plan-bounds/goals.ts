// The questions that the linear program over patterns is asked, each as its costs and limits.
import type { PlanInstance } from '../../instance/plan/instance.ts';
import type { Measures } from './measures.ts';

export interface Goal {
  /** The cost of a sheet of each stock, of one beyond `sheets`, and of leaving out a copy of each kind. */
  sheetCosts: number[];
  extraSheets: number[];
  shortages: number[];
  /** How many sheets there are of each stock. Undefined if there is nothing more to ask. */
  sheets(): number[] | undefined;
  /** A program that costs no more than this cannot raise the bound. */
  reached(): number;
  /** The factor by which a pattern may pass its sheet's price at little loss. The more, the quicker the pricing. */
  leeway(total: number, prices: number[]): number;
}

/** Beside costs of about 1. */
const PROHIBITIVE = 50;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function* goalsFor(
  { kinds, stock, allowUnplaced }: PlanInstance,
  measures: Measures,
): Generator<Goal> {
  const dearest = Math.max(...stock.map(({ cost }) => cost)) || 1;
  const costs = stock.map(({ cost }) => cost / dearest);
  const free = stock.map(() => 0);
  const prohibitive = stock.map(() => PROHIBITIVE);
  const quantities = measures.stock.map(({ quantity }) => quantity);
  const fine = (total: number): number => 1 + 0.02 / Math.max(1, total);

  // How much must be left out?
  if (allowUnplaced && stock.some(({ quantity }) => quantity < Infinity)) {
    const unit =
      (Math.max(...stock.map(({ width, height }) => width * height)) * kinds[0].worth) /
      (kinds[0].width * kinds[0].height);
    yield {
      sheetCosts: free,
      extraSheets: prohibitive,
      shortages: kinds.map(({ worth }) => worth / unit),
      sheets: () => quantities,
      reached: () => measures.bound.leftOut / unit,
      leeway: () => 1,
    };
  }
  // What is the cheapest mix of sizes, in fractions of sheets?
  if (stock.length > 1) {
    yield {
      sheetCosts: costs,
      extraSheets: prohibitive,
      shortages: kinds.map(() => PROHIBITIVE),
      sheets: () => (measures.bound.leftOut > 0 ? undefined : quantities),
      reached: () => measures.bound.cost / dearest,
      leeway: fine,
    };
  }
  // Do the cheapest whole sheets that are not yet ruled out need more beside them?
  yield {
    sheetCosts: free,
    extraSheets: costs.map((cost) => cost || 1),
    shortages: kinds.map(() => 1.001),
    sheets: () => (measures.bound.leftOut > 0 || !measures.areSheetsCheapest ? undefined : measures.sheets),
    reached: () => 0,
    leeway(total, prices) {
      const sheets = measures.sheets ?? [];
      const room = sum(sheets.map((count, index) => count * prices[index]));
      return Math.min(total / room, 1 + 0.9 / Math.max(1, sum(sheets))) * (1 - 1e-5) || 1;
    },
  };
}
