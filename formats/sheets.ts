// A layout or a plan as the sheets to draw. It is safe in a browser.
import type {
  Cut,
  EdgesInput,
  Layout,
  Offcut,
  Pattern,
  PatternPlacement,
  Unit,
} from '../solver/model/index.ts';
import { colourPieces } from './colours.ts';
import { typicalSide } from './drawing/captions.ts';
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
  type Size,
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
  colour: string;
  /** As they were given, before any turn. */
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
  /** The side of a square as large as the median piece. Lines and letters are sized by it. */
  typicalSide: number;
  placements: Placed[];
  cuts: Cut[];
  offcuts: Offcut[];
  /** The number of every banding in the plan, by its name. */
  bandings: ReadonlyMap<string, number>;
  /** A plan's patterns are numbered from 1, and so are the sheets that are cut to them. A layout has 0 for both. */
  patternNumber: number;
  firstNumber: number;
  repeats: number;
}

/** A placement's size as it was given. */
export const givenSize = ({ width, height, rotated }: PatternPlacement): Size =>
  rotated ? { width: height, height: width } : { width, height };

/** "Oak: all round", or "ABS: top, left; Oak: right". */
export function describeEdges(edges: Edges | undefined): string {
  if (!edges) return '';
  return [...new Set(Object.values(edges))]
    .map((name) => {
      const sides = SIDES.filter((side) => edges[side] === name);
      return `${name}: ${sides.length === SIDES.length ? 'all round' : sides.join(', ')}`;
    })
    .join('; ');
}

function describeCuts(cuts: readonly Cut[], unit: Unit | null): string {
  const length = cuts.reduce((sum, { x1, y1, x2, y2 }) => sum + Math.abs(x2 - x1) + Math.abs(y2 - y1), 0);
  return `${counted(cuts.length, 'cut')}, ${formatRun(length, unit)} in all`;
}

/** Field by field, since a spread makes objects that are several times slower to read. */
function placedOf(placement: PatternPlacement, colour: string, edges?: Edges, hasGrain = false): Placed {
  const { piece, label, x, y, width, height, rotated } = placement;
  return { piece, label, x, y, width, height, rotated, colour, edges, hasGrain };
}

function sheetOfLayout(layout: Layout): Sheet {
  const { unit, width, height, placements, cuts } = layout;
  const [kerf, colours] = [kerfOf(layout), colourPieces(placements)];
  const sawing = cuts.length ? [`${describeCuts(cuts, unit)}. Kerf: ${describeKerf(kerf, unit)}.`] : [];
  return {
    ...{ unit, width, height, kerf, cuts },
    title: titleOf(layout),
    facts: [`${describeLayout({ ...layout, cuts: [] })}.`, ...sawing],
    material: '',
    typicalSide: typicalSide(placements),
    placements: placements.map((placement, index) => placedOf(placement, colours[index])),
    offcuts: [],
    bandings: new Map(),
    patternNumber: 0,
    firstNumber: 0,
    repeats: 1,
  };
}

function factsOf(
  { input, unit, sheetCount }: PlanWithInput,
  pattern: Pattern,
  firstNumber: number,
): string[] {
  const { stock, repeats, fill, placements, cuts } = pattern;
  const numbers =
    repeats > 1 ? `sheets ${firstNumber} to ${firstNumber + repeats - 1}` : `sheet ${firstNumber}`;
  const sawing = cuts.length ? `; ${describeCuts(cuts, unit)}` : '';
  const margins = describeMargins(input.stock[stock].margins ?? input.margin ?? 0, unit);
  return [
    `Cut ${counted(repeats, 'sheet')} like this: ${numbers} of ${sheetCount}.`,
    `${repeats > 1 ? 'Each has ' : ''}${counted(placements.length, 'piece')}, ${formatFill(fill)} used${sawing}. Kerf: ${describeKerf(input.kerf ?? 0, unit)}. Margins: ${margins}.`,
  ];
}

function sheetsOfPlan(plan: PlanWithInput, only?: number | null): Sheet[] {
  const { input, patterns, unit } = plan;
  const colours = colourPieces(input.pieces);
  const bandings = new Map(plan.banding.map(({ name }, index) => [oneLine(name), index]));
  const edges: (Edges | undefined)[] = [];
  let nextNumber = 1;
  return patterns.flatMap((pattern, index) => {
    const { stock, repeats, width, height, cuts, offcuts } = pattern;
    const firstNumber = nextNumber;
    nextNumber += repeats;
    if ((only ?? index) !== index) return [];
    const material = oneLine(pattern.material ?? '');
    const words = [
      material,
      oneLine(input.stock[stock].label ?? ''),
      withUnit(formatSize(pattern, unit), plan),
    ];
    return {
      ...{ unit, material, width, height, cuts, offcuts, bandings, firstNumber, repeats },
      title: `Pattern ${index + 1} of ${patterns.length}: ${[...new Set(words)].filter(Boolean).join(', ')}`,
      facts: factsOf(plan, pattern, firstNumber),
      kerf: input.kerf ?? 0,
      typicalSide: typicalSide(pattern.placements),
      patternNumber: index + 1,
      placements: pattern.placements.map((placement) => {
        const { piece } = placement;
        if (input.pieces[piece].edges) edges[piece] ??= placedEdges(input.pieces[piece].edges, false);
        return placedOf(placement, colours[piece], edges[piece], isLocked(input, piece));
      }),
    };
  });
}

/** Of a plan, every pattern or only the one with this index. */
export const sheetsOf = (answer: Answer, pattern?: number | null): Sheet[] =>
  isPlan(answer) ? sheetsOfPlan(answer, pattern) : [sheetOfLayout(answer)];

/** What a whole file is called. */
export const headingOf = (answer: Answer): string =>
  isPlan(answer) ? oneLine(answer.name ?? '') || 'Cutting plan' : titleOf(answer);
