// Li and Chang, "An approximately global optimization method for assortment problems" (1998): their Model 1.

import type { SheetRules, Size } from '../../instance/instance.ts';
import type { NamedMethod } from '../../model/input.ts';
import type { Engine } from '../shared/assignment.ts';
import type { Objective } from './descent.ts';
import { MAX_STEPS, type Model, SLACK } from './model.ts';
import type { Terms } from './program.ts';
import { startDescent } from './start.ts';
import { AXES } from './variables.ts';

/**
 * Writes the width in binary digits from `highest` down, and returns the terms of width * height / `highest`:
 * a digit times the height is linear.
 */
function expandProduct(model: Model, highest: number, lowest: Size): Terms {
  const { program, box } = model;
  const [least, tallest] = [lowest, box].map(({ height }) => model.steps(height, 'height'));
  const digits: Terms = { width: -1 };
  const product: Terms = {};
  for (let value = highest; value >= 1; value /= 2) {
    const [digit, share] = [`digit${value}`, `share${value}`];
    program.binary(digit);
    program.variable(share, 0, tallest + 1);
    program.atLeast({ [share]: 1, height: -1, [digit]: -tallest }, -tallest);
    // No target is lower than `lowest`, so this row holds at each of them.
    program.atLeast({ [share]: 1, [digit]: -least }, 0);
    digits[digit] = value;
    product[share] = value / highest;
  }
  program.between(0, digits, 0);
  return product;
}

/**
 * The area of the block with its border, less a constant. What else shapes a sheet is in the targets.
 * It is scaled down to a length, since GLPK stalls on rows as large as areas.
 */
function leastArea(model: Model, targets: Size[], { border, cell }: SheetRules): Objective {
  const highest = 2 ** Math.floor(Math.log2(model.steps(model.box.width, 'width')));
  const [alongX, alongY] = AXES.map((axis) =>
    Math.min(MAX_STEPS, Math.round((border / cell) * model.stepsPerCell(axis))),
  );
  const valueAt = (block: Size): number => {
    const [width, height] = AXES.map((axis) => model.steps(block[axis], axis));
    return (width * height + alongY * width + alongX * height) / highest;
  };
  const [lowest] = targets;
  const terms = {
    ...expandProduct(model, highest, lowest),
    width: alongY / highest,
    height: alongX / highest,
  };
  const limit = targets.reduce((most, target) => Math.max(most, valueAt(target)), -Infinity);
  model.program.atMost(terms, limit + SLACK);
  const isCovered = (block: Size): boolean => block.height >= lowest.height && valueAt(block) <= limit;
  return { terms, ceilingAt: (block) => (isCovered(block) ? valueAt(block) + SLACK : Infinity) };
}

export const runLiChang: Engine = async (assignment, recorder): Promise<NamedMethod> => {
  const descent = await startDescent(assignment, recorder);
  const isFinished = descent.pursue({
    isWanted: (block) => recorder.improves(block),
    mayJoin: () => true,
    formulate: (model, targets) => leastArea(model, targets, assignment.instance.rules),
  });
  if (isFinished) recorder.raiseBound(recorder.bestArea());
  return 'LI_CHANG';
};
