import { snap, tidySum } from '../instance/decimals.ts';
import { pieceArea, pieceCount } from '../instance/instance.ts';
import { describeMisfit, piecesThatFitNoStock } from '../instance/plan/misfits.ts';
import type { Material, PlanProblem } from '../instance/plan/problem.ts';
import type { PlanSolution } from '../instance/plan/solution.ts';
import type { Banding, CuttingPlan, Pattern, StockUse } from '../model/plan.ts';
import type { CuttingPlanInput } from '../model/plan-input.ts';
import { findPlanFault } from '../verify/plan.ts';
import { presentPatterns } from './patterns.ts';
import { presentBound } from './plan-bound.ts';

const MS_PER_PLACEMENT = { free: 0.01, guillotine: 0.03 };
const MAX_MISFIT_WARNINGS = 5;

const sum = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

/** Roughly how many placements all patterns will have. A large order has about one pattern for each row. */
export function expectedPlacements({ materials }: PlanProblem): number {
  return sum(materials, ({ instance: { kinds, stock }, kinds: sources }) => {
    const largest = Math.max(...stock.map(({ width, height }) => width * height));
    const sheets = pieceArea(kinds) / largest;
    return pieceCount(kinds) * Math.min(1, sum(sources, (kind) => kind.sources.length) / sheets);
  });
}

/** Roughly how long `presentPlan` takes. */
export const presentingMs = (problem: PlanProblem): number =>
  expectedPlacements(problem) * MS_PER_PLACEMENT[problem.canonical.rules.guillotine ? 'guillotine' : 'free'];

function stockUsedBy({ name, stock }: Material, patterns: Pattern[]): StockUse[] {
  const counts = new Map<number, number>();
  for (const pattern of patterns)
    counts.set(pattern.stock, (counts.get(pattern.stock) ?? 0) + pattern.repeats);
  return stock
    .flatMap(({ source, cost }) => {
      const sheets = counts.get(source);
      return sheets ? [{ stock: source, material: name, sheets, cost: tidySum(sheets * cost) }] : [];
    })
    .sort((a, b) => a.stock - b.stock);
}

function bandingOf({ pieces }: CuttingPlanInput, placed: Int32Array): Banding[] {
  const lengths = new Map<string, number>();
  for (const [index, { edges, width, height }] of pieces.entries()) {
    if (!edges || placed[index] === 0) continue;
    for (const side of ['top', 'bottom', 'left', 'right'] as const) {
      const name = edges[side];
      const length = side === 'top' || side === 'bottom' ? width : height;
      if (name) lengths.set(name, (lengths.get(name) ?? 0) + placed[index] * length);
    }
  }
  // A sum of thousands of terms has noise in its last four digits.
  return [...lengths].map(([name, length]) => ({ name, length: Number(length.toPrecision(12)) }));
}

function warningsOf(problem: PlanProblem): string[] {
  const misfits = piecesThatFitNoStock(problem).slice(0, MAX_MISFIT_WARNINGS);
  const warnings = [...new Set(misfits.map((piece) => describeMisfit(problem, piece)))];
  const cell = problem.materials.reduce(
    (most, { relaxed, cell }) => (relaxed ? Math.max(most, cell) : most),
    0,
  );
  const rounding = `Some sizes are finer than the solver's grid of ${cell / problem.ticks.scale}, so those pieces were given slightly more room. The lower bound holds for the sizes as given.`;
  return cell ? [...warnings, rounding] : warnings;
}

/** Turns a solution into the caller's plan. Throws a plain Error if the verifier finds a fault in it. */
export function presentPlan(problem: PlanProblem, solution: PlanSolution): CuttingPlan {
  const { input } = problem;
  const order = new Map(
    [...new Set(input.pieces.map(({ material = null }) => material))].map((name, at) => [name, at]),
  );
  const byMaterial = problem.materials
    .map((material, index) => ({
      material,
      position: order.get(material.name) as number,
      patterns: presentPatterns(problem, material, solution.materials[index].batches),
    }))
    .sort((a, b) => a.position - b.position);
  const patterns = byMaterial.flatMap((part) => part.patterns);
  const stockUsed = byMaterial.flatMap((part) => stockUsedBy(part.material, part.patterns));

  const placed = new Int32Array(input.pieces.length);
  for (const { placements, repeats } of patterns)
    for (const { piece } of placements) placed[piece] += repeats;
  const cost = tidySum(sum(stockUsed, (use) => use.cost));
  const sheetArea = sum(patterns, ({ repeats, width, height }) => repeats * width * height);
  const usedArea = sum(patterns, ({ repeats, width, height, fill }) => repeats * width * height * fill);
  const plan: CuttingPlan = {
    instanceHash: problem.hash,
    name: input.name ?? null,
    unit: input.unit ?? null,
    patterns,
    sheetCount: sum(patterns, ({ repeats }) => repeats),
    stockUsed,
    unplaced: input.pieces
      .map(({ quantity }, piece) => ({ piece, quantity: (quantity ?? 1) - placed[piece] }))
      .filter(({ quantity }) => quantity > 0),
    banding: bandingOf(input, placed),
    cost,
    fill: sheetArea ? Math.min(1, snap(usedArea / sheetArea)) : 0,
    ...presentBound(problem, solution, cost),
    solveMs: solution.solveMs,
    warnings: warningsOf(problem),
  };
  const fault = findPlanFault(input, plan);
  if (fault) throw new Error(`A plan failed verification: ${fault}.`);
  return plan;
}
