import { verdictOf } from '../formats/plan-wording.ts';
import type { Sheet } from '../formats/sheets.ts';
import { counted, formatSize, type Size, withUnit } from '../formats/wording.ts';
import { onlyFits, UNITS } from '../solver/model/index.ts';
import {
  type Answer,
  isPlan,
  type Layout,
  type Method,
  type Question,
  type Summary,
  type Unit,
} from './api/types.ts';

export {
  counted,
  formatArea,
  formatCost,
  formatFill,
  formatLength,
  formatRun,
  formatSize,
  type Size,
  withUnit,
} from '../formats/wording.ts';

export const UNIT_NAMES = Object.fromEntries(UNITS.map((unit) => [unit, unit.toLowerCase()])) as Record<
  Unit,
  string
>;

export const QUESTION_NAMES: Record<Question, string> = { plan: 'Cut from stock', layout: 'Smallest sheet' };

export const METHOD_NAMES: Record<Method, string> = {
  AUTO: 'Automatic',
  THREE_STAGE: 'Three stages',
  BRANCH_AND_BOUND: 'Branch and bound',
  LOCAL_SEARCH: 'Local search',
  LI_CHANG: 'Li and Chang',
};

export const sizeWithUnit = (size: Size, unit: Unit | null): string =>
  withUnit(formatSize(size, unit), { unit });

/** An answer in a word or two: "6 sheets", or the size of the one. */
export const headline = (answer: Summary): string =>
  isPlan(answer) ? counted(answer.sheetCount, 'sheet') : sizeWithUnit(answer, answer.unit);

/** Numbered as on paper and on the labels. */
export const sheetNumbers = ({ firstNumber, repeats }: Sheet): string =>
  repeats > 1 ? `Sheets ${firstNumber} to ${firstNumber + repeats - 1}` : `Sheet ${firstNumber}`;

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.max(1, Math.round(ms))} ms`;
  return ms < 60_000 ? `${Number((ms / 1000).toFixed(1))} s` : `${Number((ms / 60_000).toFixed(1))} min`;
}

/**
 * "Above the smallest" is measured from the bound, so it is a little more than `gap`, which is measured
 * from the area. It is rounded up, to keep "at most" true.
 */
function layoutVerdict(layout: Layout): string {
  if (onlyFits(layout)) return 'It fits';
  if (layout.status === 'OPTIMAL') return 'Proven smallest';
  const percent = (100 * (layout.area - layout.lowerBound)) / layout.lowerBound;
  const steps = percent < 0.1 ? 100 : 10;
  const roundedUp = Math.max(1, Math.ceil(percent * steps - 1e-9)) / steps;
  return `At most ${roundedUp}% above the smallest possible`;
}

export const verdict = (answer: Answer): string =>
  isPlan(answer) ? verdictOf(answer) : layoutVerdict(answer);
