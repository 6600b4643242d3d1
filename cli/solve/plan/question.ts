import { counted, formatFill, formatSize } from '../../../formats/wording.ts';
import { type SolvedPlan, solvePlan, validatePlanInput } from '../../../solver/index.ts';
import { AssortmentError, type CuttingPlanInput } from '../../../solver/model/index.ts';
import type { CommandQuestion, Operations } from '../question.ts';
import type { PlanFlags } from './flags.ts';
import { summarizePlan } from './summary.ts';
import { readPlanTask } from './task.ts';

type Standing = Pick<SolvedPlan, 'sheetCount' | 'fill' | 'gap'>;

const API: Operations = {
  inputType: 'CuttingPlanInput',
  optionsType: 'PlanOptions',
  solve: 'solveCuttingPlan',
  submit: 'submitCuttingPlans',
  jobField: 'cuttingPlan',
  standing: 'sheetCount fill gap',
  rest: `id instanceHash name unit cost status lowerBound cached solveMs createdAt warnings
    stockUsed { stock material sheets cost }
    unplaced { piece quantity }
    banding { name length }
    patterns {
      stock material repeats width height fill
      placements { piece x y width height rotated }
      cuts { x1 y1 x2 y2 stage }
      offcuts { x y width height }
    }`,
};

const FLAG_NAMES = /\b(?:input\.)?(allowUnplaced|maxStockSizes|maxStages|firstCut)\b/g;

/** Stock from lists and flags has no index that its writer would know, so it is named by its size. */
function validate(input: CuttingPlanInput): void {
  if (input.stock.length === 0) {
    const message =
      'None of the stock is of a material that the pieces have. Spell its material as the list does, or leave it out.';
    throw new AssortmentError('DOES_NOT_FIT', message);
  }
  try {
    validatePlanInput(input);
  } catch (error) {
    if (!(error instanceof AssortmentError)) throw error;
    const message = error.message.replace(
      /^input\.stock\.(\d+)\.(\w+)/,
      (_, index, field) =>
        `The ${field === 'cost' ? 'price' : field} of the stock ${formatSize(input.stock[index], input.unit)}`,
    );
    throw new AssortmentError(error.code, message, error.field);
  }
}

/** A list of a JSON input's fields keeps their names. */
const reword = (message: string): string =>
  message.includes('its fields are')
    ? message
    : message.replace(FLAG_NAMES, (_, name: string) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);

function complete(plan: SolvedPlan, input: CuttingPlanInput): SolvedPlan {
  for (const { placements } of plan.patterns) {
    for (const placement of placements) placement.label = input.pieces[placement.piece].label ?? null;
  }
  return { ...plan, input };
}

function describe({ sheetCount, fill, gap }: Standing): string {
  const saving = gap ? `, at most ${Math.ceil(1000 * gap) / 10}% left to save` : '';
  return `${counted(sheetCount, 'sheet')}, ${formatFill(fill)} used${saving}`;
}

export const planQuestion = (flags: PlanFlags): CommandQuestion<CuttingPlanInput, Standing, SolvedPlan> => ({
  api: API,
  read: (file) => readPlanTask(file, flags),
  validate,
  solve: solvePlan,
  complete,
  describe,
  summarize: summarizePlan,
  reword,
  toJson: ([plan]) => plan,
});
