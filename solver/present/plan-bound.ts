import { tidySum } from '../instance/decimals.ts';
import type { Material, PlanProblem } from '../instance/plan/problem.ts';
import type { PlanSolution } from '../instance/plan/solution.ts';
import { compareSums, isMaterialProven, SUM_NOISE, totalsOf } from '../instance/plan/totals.ts';
import type { CuttingPlan } from '../model/plan.ts';

/** What sheets with so much area inside their margins cost at least. `area` is in square ticks, as worth is. */
function leastCostOfArea({ ticks }: PlanProblem, { stock }: Material, area: number): number {
  const offers = stock
    .map((entry) => {
      const { width, height } = ticks.usable(entry);
      return { ...entry, room: Math.max(0, width - ticks.kerf) * Math.max(0, height - ticks.kerf) };
    })
    .filter(({ room }) => room > 0)
    .sort((a, b) => a.cost / a.room - b.cost / b.room);
  // No plan pays less than one that may buy parts of sheets, the cheapest area first.
  let [left, byArea] = [area, 0];
  for (const { room, cost, quantity } of offers) {
    const sheets = Math.min(quantity, Math.max(0, left) / room);
    byArea += sheets * cost;
    left -= sheets * room;
  }
  // Nor less than the fewest sheets that have the area, each at the lowest price.
  const fewest = Math.ceil(area / Math.max(...offers.map(({ room }) => room)));
  return Math.max(byArea, fewest * Math.min(...offers.map(({ cost }) => cost)));
}

/** A cost below which no plan places as much area as this one, all materials together. */
function lowerBoundOf(problem: PlanProblem, { materials: solutions }: PlanSolution): number {
  const { materials } = problem;
  // The area that might yet be placed. A rival plan may place it in one material, and that much less in another.
  const slack = solutions.reduce((sum, { batches, bound }, index) => {
    const { leftOut } = totalsOf(materials[index].instance, batches);
    return compareSums(leftOut, bound.leftOut) > 0 ? sum + leftOut - bound.leftOut : sum;
  }, 0);
  return solutions.reduce((sum, { bound }, index) => {
    if (slack === 0) return sum + bound.cost;
    const all = totalsOf(materials[index].instance, []).leftOut;
    return sum + leastCostOfArea(problem, materials[index], all * (1 - SUM_NOISE) - bound.leftOut - slack);
  }, 0);
}

export function presentBound(
  problem: PlanProblem,
  solution: PlanSolution,
  cost: number,
): Pick<CuttingPlan, 'status' | 'lowerBound' | 'gap'> {
  if (
    problem.materials.every(({ instance }, index) => isMaterialProven(instance, solution.materials[index]))
  ) {
    return { status: 'OPTIMAL', lowerBound: cost, gap: 0 };
  }
  const lowerBound = Math.min(cost, tidySum(lowerBoundOf(problem, solution)));
  return { status: 'FEASIBLE', lowerBound, gap: cost ? 1 - lowerBound / cost : 0 };
}
