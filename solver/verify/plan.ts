// Judges a plan by the caller's own numbers. It shares no code with the engines or the grid.
import type { CuttingPlan } from '../model/plan.ts';
import type { CuttingPlanInput, StockInput } from '../model/plan-input.ts';
import { isClose } from './geometry.ts';
import { areaOf, patternFaults } from './pattern.ts';

const sum = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

function add<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

const costOf = (stock: StockInput): number => stock.cost ?? areaOf(stock);

function* allPatternFaults(input: CuttingPlanInput, { patterns }: CuttingPlan): Generator<string> {
  for (const [index, pattern] of patterns.entries()) {
    for (const fault of patternFaults(input, pattern)) yield `in pattern ${index + 1}, ${fault}`;
  }
}

function* countFaults({ pieces, allowUnplaced }: CuttingPlanInput, plan: CuttingPlan): Generator<string> {
  const left = pieces.map(({ quantity }) => quantity ?? 1);
  for (const { placements, repeats } of plan.patterns)
    for (const { piece } of placements) left[piece] -= repeats;
  for (const { piece, quantity } of plan.unplaced) {
    if (!allowUnplaced || !(quantity > 0)) yield `piece ${piece} may not be left out`;
    left[piece] -= quantity;
  }
  const miscounted = left.findIndex((count) => count !== 0);
  if (miscounted >= 0) yield `piece ${miscounted} is cut too ${left[miscounted] < 0 ? 'often' : 'seldom'}`;
}

function* stockFaults({ stock, maxStockSizes }: CuttingPlanInput, plan: CuttingPlan): Generator<string> {
  const keyOf = (use: { stock: number; material: string | null }): string =>
    JSON.stringify([use.stock, use.material]);
  const cut = new Map<string, number>();
  for (const pattern of plan.patterns) add(cut, keyOf(pattern), pattern.repeats);
  const [sheets, sizes] = [new Map<number, number>(), new Map<string | null, number>()];
  for (const use of plan.stockUsed) {
    if (cut.get(keyOf(use)) !== use.sheets) return yield 'stockUsed does not follow from the patterns';
    cut.delete(keyOf(use));
    if (!isClose(use.cost, use.sheets * costOf(stock[use.stock])))
      yield `the cost of stock ${use.stock} is wrong`;
    add(sheets, use.stock, use.sheets);
    add(sizes, use.material, 1);
  }
  if (cut.size > 0) yield 'stockUsed leaves out some stock';
  for (const [index, count] of sheets) {
    if (count > (stock[index].quantity ?? Infinity)) yield `more of stock ${index} is used than there is`;
  }
  for (const count of sizes.values())
    if (count > (maxStockSizes ?? Infinity)) yield 'too many stock sizes are used';
}

function* bandingFaults({ pieces }: CuttingPlanInput, { patterns, banding }: CuttingPlan): Generator<string> {
  const lengths = new Map<string, number>();
  for (const { placements, repeats } of patterns) {
    for (const { piece } of placements) {
      const { edges, width, height } = pieces[piece];
      if (!edges) continue;
      for (const name of [edges.top, edges.bottom]) if (name) add(lengths, name, repeats * width);
      for (const name of [edges.left, edges.right]) if (name) add(lengths, name, repeats * height);
    }
  }
  const isRight = banding.every(({ name, length }) => isClose(length, lengths.get(name) ?? 0));
  if (!isRight || banding.length !== lengths.size) yield 'the banding is wrong';
}

function* figureFaults(plan: CuttingPlan): Generator<string> {
  const { patterns, cost, lowerBound } = plan;
  if (plan.sheetCount !== sum(patterns, ({ repeats }) => repeats)) yield 'sheetCount is wrong';
  if (
    !isClose(
      cost,
      sum(plan.stockUsed, (use) => use.cost),
    )
  )
    yield 'the cost is wrong';
  const sheetArea = sum(patterns, (pattern) => pattern.repeats * areaOf(pattern));
  const usedArea = sum(patterns, ({ repeats, placements }) => repeats * sum(placements, areaOf));
  if (!(Math.abs(plan.fill - (sheetArea && usedArea / sheetArea)) <= 1e-9)) yield 'the fill is wrong';
  if (!(lowerBound >= 0 && lowerBound <= cost)) yield 'the lower bound is not between 0 and the cost';
  if (plan.status === 'OPTIMAL' && lowerBound !== cost) yield 'the status does not follow from the bound';
  if (!(Math.abs(plan.gap - (cost && 1 - lowerBound / cost)) <= 1e-9)) yield 'the gap is wrong';
}

/** The first thing wrong with a plan, if anything is. */
export function findPlanFault(input: CuttingPlanInput, plan: CuttingPlan): string | undefined {
  const checks = [
    allPatternFaults(input, plan),
    countFaults(input, plan),
    stockFaults(input, plan),
    bandingFaults(input, plan),
    figureFaults(plan),
  ];
  for (const faults of checks) for (const fault of faults) return fault;
  return undefined;
}
