import { expect, it } from 'vitest';
import { sawSteps } from '../../../formats/saw/steps.ts';
import { sawRows } from '../../../formats/saw/table.ts';
import { presentPlan } from '../../../solver/present/plan.ts';
import { solve, solvePlan } from '../../../solver/solve.ts';
import { planProblemsOf, randomPlanInput, roughSolution } from '../../support/plan-inputs.ts';
import { expectToFree } from './operator.ts';

const inputOf = (seed, unit) => ({ ...randomPlanInput(seed, { unit }), guillotine: true });

function expectToCut({ patterns }, { kerf = 0 }, unit) {
  for (const pattern of patterns) expectToFree(sawRows(sawSteps(pattern, kerf), unit), pattern, kerf);
  return patterns.length;
}

it.each([
  ['MM', 3.3],
  ['IN', 3 / 16],
])("frees exactly the pieces of the solver's plans, with every option, in %s", (unit, step) => {
  let patterns = 0;
  for (const problem of planProblemsOf(60, (seed) => inputOf(seed, step))) {
    const solution = roughSolution(problem);
    if (solution) patterns += expectToCut(presentPlan(problem, solution), problem.input, unit);
  }
  expect(patterns).toBeGreaterThan(150);
});

it('frees exactly the pieces of searched plans and layouts', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const input = { ...inputOf(seed, 3 / 16), allowUnplaced: true };
    expectToCut(await solvePlan(input, { workLimit: 10 }), input, 'IN');
    const { kerf = 0, margin, pieces } = input;
    const sizes = pieces.map(({ width, height, quantity }) => ({ width, height, quantity }));
    const layout = await solve({ pieces: sizes, kerf, margin, guillotine: true }, { workLimit: 10 });
    // The steps are not told the kerf, but the saw has it.
    expectToFree(sawRows(sawSteps(layout), 'IN'), layout, kerf);
  }
});

it("sets the fence to a plan's sizes, not to their sums", async () => {
  const pieces = [{ width: 900, height: 500, quantity: 12, canRotate: false }];
  const input = { pieces, stock: [{ width: 2800, height: 2070 }], kerf: 3.2, guillotine: true };
  const [pattern] = (await solvePlan(input, { workLimit: 10 })).patterns;
  expect(
    sawSteps(pattern, 3.2)
      .map(({ fence }) => fence)
      .sort(),
  ).toEqual([500, 900]);
});
