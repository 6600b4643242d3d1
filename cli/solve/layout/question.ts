import { describeQuality, formatSize, type Quality, type Size, withUnit } from '../../../formats/wording.ts';
import { solve, validateInput } from '../../../solver/index.ts';
import {
  AssortmentError,
  type AssortmentInput,
  fixesBothSides,
  type Layout,
  usableRatio,
} from '../../../solver/model/index.ts';
import type { LayoutFlags } from '../flags.ts';
import type { CommandQuestion, Operations } from '../question.ts';
import { summarizeLayout } from './summary.ts';
import { readLayoutTasks } from './tasks.ts';

/** The most time, or work, that goes into a second sheet which nobody asked for. */
const ADVICE_LIMIT = 1000;

const API: Operations = {
  inputType: 'AssortmentInput',
  optionsType: 'SolveOptions',
  solve: 'solveAssortment',
  submit: 'submitAssortments',
  jobField: 'layout',
  standing: 'width height area fill status lowerBound',
  rest: `id instanceHash name unit gap method cached solveMs createdAt warnings
    placements { piece copy x y width height rotated }
    stages { kind width height finished programs solveMs }
    cuts { x1 y1 x2 y2 }`,
};

function complete(layout: Layout, { pieces, sheet }: AssortmentInput): Layout {
  for (const placement of layout.placements) placement.label = pieces[placement.piece].label ?? null;
  return fixesBothSides(sheet) ? { ...layout, isSheetFixed: true } : layout;
}

/** Beside a hairline, the size of a sheet that can be handled. */
async function offerUsableShape(
  input: AssortmentInput,
  layout: Layout,
  flags: LayoutFlags,
  signal: AbortSignal,
): Promise<string[]> {
  const maxAspectRatio = usableRatio(input, layout);
  if (!maxAspectRatio) return [];
  const { width, height, area } = layout;
  const hairline = `This sheet is ${Math.round(Math.max(width / height, height / width))} times as long as it is wide.`;
  const advice = `${hairline} --max-aspect-ratio ${maxAspectRatio} gives`;
  const limit = Math.min(ADVICE_LIMIT, flags.workLimit ?? flags.timeLimit ?? Infinity);
  const options = { [flags.workLimit ? 'workLimit' : 'timeLimitMs']: limit, seed: flags.seed, signal };
  try {
    const squarer = await solve({ ...input, sheet: { ...input.sheet, maxAspectRatio } }, options);
    const extra = Math.ceil(1000 * (squarer.area / area - 1)) / 10;
    const size = withUnit(formatSize(squarer, layout.unit), layout);
    return [`${advice} about ${size}, with ${extra > 0 ? `${extra}%` : 'no'} more material.`];
  } catch (error) {
    if (!(error instanceof AssortmentError)) throw error;
    return error.code === 'DOES_NOT_FIT' ? [] : [`${advice} a squarer one.`];
  }
}

export const layoutQuestion = (
  flags: LayoutFlags,
): CommandQuestion<AssortmentInput, Quality & Size, Layout> => ({
  api: API,
  options: { method: flags.method },
  read: (file) => readLayoutTasks(file, flags),
  validate: (input) => validateInput(input),
  solve,
  complete,
  describe: (best, input) => `${formatSize(best, input.unit)}, ${describeQuality({ ...best, input })}`,
  summarize: summarizeLayout,
  advise: (input, layout, signal) => offerUsableShape(input, layout, flags, signal),
  reword: (message) => message.replace(/\bcutting plan\b/, '$& (assortment plan --stock WIDTHxHEIGHT)'),
  toJson: (results) => results,
});
