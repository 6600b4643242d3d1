import { validatePlanInput } from '../../model/validate-plan.ts';
import { type CanonicalMaterial, type CanonicalPlan, canonicalizePlan, hashOfPlan } from './canonical.ts';
import { type Cells, choosePlanGrid } from './grid.ts';
import { fitsOn, type PlanInstance } from './instance.ts';
import { refuseObviousPlanMisfits } from './misfits.ts';
import type { Material, PlanProblem } from './problem.ts';
import { Ticks } from './ticks.ts';

/** Nothing if no piece of the material fits any stock. */
function prepareMaterial(material: CanonicalMaterial, { rules }: CanonicalPlan, ticks: Ticks): Material | [] {
  const { name, stock } = material;
  const sheets = stock.map((entry) => ticks.usable(entry));
  const fitting = material.kinds
    .map((kind) => ({ kind, grown: { ...ticks.grown(kind), canTurn: kind.canTurn, count: kind.count } }))
    .filter(({ grown }) => sheets.some((sheet) => fitsOn(grown, sheet)));
  if (fitting.length === 0) return [];

  const kinds = fitting.map(({ kind }) => kind);
  const { cell, safe, relaxed, isPreturned } = choosePlanGrid(
    fitting.map(({ grown }) => grown),
    sheets,
  );
  const instanceOf = (cells: Cells): PlanInstance => ({
    kinds: cells.kinds.map(({ width, height, canTurn, count }, index) => {
      const worth = ticks.of(kinds[index].width) * ticks.of(kinds[index].height);
      return { width, height, canTurn, count, worth };
    }),
    stock: cells.sheets.map(({ width, height }, index) => {
      const { cost, quantity } = stock[index];
      return { width, height, cost, quantity, area: stock[index].width * stock[index].height };
    }),
    ...rules,
  });
  return {
    instance: instanceOf(safe),
    relaxed: relaxed && instanceOf(relaxed),
    name,
    kinds,
    stock,
    cell,
    isPreturned,
  };
}

/** Validates an input and resolves all its options. `root` starts the path in errors. */
export function preparePlan(value: unknown, root = 'input'): PlanProblem {
  const input = validatePlanInput(value, root);
  const canonical = canonicalizePlan(input);
  const ticks = new Ticks(canonical);
  const materials = canonical.materials.flatMap((material) => prepareMaterial(material, canonical, ticks));
  const problem = { input, hash: hashOfPlan(canonical), materials, canonical, ticks };
  refuseObviousPlanMisfits(problem, root);
  return problem;
}
