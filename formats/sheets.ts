// A layout or a plan as the sheets to draw. It is safe in a browser.
import type { Cut, EdgesInput, Layout, Offcut, PatternPlacement, Unit } from '../solver/model/index.ts';
import {
  describeKerf,
  describeMargins,
  isLocked,
  type PlanWithInput,
  SIDES,
  type Side,
} from './plan-wording.ts';
import { kerfOf } from './saw/parts.ts';
import {
  counted,
  describeLayout,
  formatFill,
  formatRun,
  formatSize,
  oneLine,
  titleOf,
  withUnit,
} from './wording.ts';

export type { PlanWithInput };
export type Answer = Layout | PlanWithInput;

export const isPlan = (answer: Answer): answer is PlanWithInput => 'patterns' in answer;

/** The banding on each banded edge. */
export type Edges = Partial<Record<Side, string>>;

const AFTER_TURN: Record<Side, Side> = { top: 'left', left: 'bottom', bottom: 'right', right: 'top' };

/** The banded edges as they lie on the sheet. A turned piece is turned anticlockwise. */
export function placedEdges(edges: EdgesInput | null | undefined, rotated: boolean): Edges {
  const placed: Edges = {};
  for (const side of SIDES) {
    const name = oneLine(edges?.[side] ?? '');
    if (name) placed[rotated ? AFTER_TURN[side] : side] = name;
  }
  return placed;
}

export interface Placed extends PatternPlacement {
  edges?: Edges;
  hasGrain?: boolean;
}

/** A layout, or one pattern of a plan. */
export interface Sheet {
  title: string;
  /** Lines to stand below the title. */
  facts: string[];
  unit: Unit | null;
  material: string;
  width: number;
  height: number;
  kerf: number;
  placements: Placed[];
  cuts: Cut[];
  offcuts: Offcut[];
  /** A plan's sheets are numbered from 1 through all its patterns. */
  firstNumber: number;
  repeats: number;
}

function describeCuts(cuts: readonly Cut[], unit: Unit | null): string {
  const length = cuts.reduce((sum, { x1, y1, x2, y2 }) => sum + Math.abs(x2 - x1) + Math.abs(y2 - y1), 0);
  return `${counted(cuts.length, 'cut')}, ${formatRun(length, unit)} in all`;
}

function sheetOfLayout(layout: Layout): Sheet {
  const { unit, width, height, placements, cuts } = layout;
  const kerf = kerfOf(layout);
  const sawing = cuts.length ? [`${describeCuts(cuts, unit)}. Kerf: ${describeKerf(kerf, unit)}.`] : [];
  const facts = [describeLayout({ ...layout, cuts: [] }), ...sawing];
  const title = titleOf(layout);
  return {
    title,
    facts,
    unit,
    material: '',
    width,
    height,
    kerf,
    placements,
    cuts,
    offcuts: [],
    firstNumber: 1,
    repeats: 1,
  };
}

function sheetOfPattern(
  { input, patterns, unit, sheetCount }: PlanWithInput,
  index: number,
  firstNumber: number,
): Sheet {
  const { stock, repeats, width, height, fill, placements, cuts, offcuts } = patterns[index];
  const { label, margins } = input.stock[stock];
  const [kerf, material] = [input.kerf ?? 0, oneLine(patterns[index].material ?? '')];
  const size = withUnit(formatSize({ width, height }, unit), { unit });
  const which =
    repeats > 1
      ? `Cut ${counted(repeats, 'sheet')} like this: sheets ${firstNumber} to ${firstNumber + repeats - 1} of ${sheetCount}. On each,`
      : `Cut 1 sheet like this: sheet ${firstNumber} of ${sheetCount}.`;
  const sawing = cuts.length ? `, ${describeCuts(cuts, unit)}` : '';
  return {
    title: `Pattern ${index + 1} of ${patterns.length}: ${[material, oneLine(label ?? ''), size].filter(Boolean).join(', ')}`,
    facts: [
      `${which} ${counted(placements.length, 'piece')}, ${formatFill(fill)} used${sawing}.`,
      `Kerf: ${describeKerf(kerf, unit)}. Margins: ${describeMargins(margins ?? input.margin ?? 0, unit)}.`,
    ],
    unit,
    material,
    width,
    height,
    kerf,
    placements: placements.map((placement) => {
      const { edges } = input.pieces[placement.piece];
      const hasGrain = isLocked(input, placement.piece);
      return { ...placement, hasGrain, edges: edges ? placedEdges(edges, placement.rotated) : undefined };
    }),
    cuts,
    offcuts,
    firstNumber,
    repeats,
  };
}

/** Of a plan, every pattern or only the one with this index. */
export function sheetsOf(answer: Answer, pattern?: number | null): Sheet[] {
  if (!isPlan(answer)) return [sheetOfLayout(answer)];
  let next = 1;
  return answer.patterns.flatMap(({ repeats }, index) => {
    next += repeats;
    return (pattern ?? index) === index ? sheetOfPattern(answer, index, next - repeats) : [];
  });
}
