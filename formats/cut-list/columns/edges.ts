import { isUnsaid, mostly, type Row, valuesIn } from '../grid.ts';
import { readLength } from '../numbers.ts';
import {
  EDGE_DIRECTIONS,
  EDGE_SIDES,
  EDGE_WORDS,
  MEASURE_WORDS,
  ROLE_WORDS,
} from '../vocabulary/headings.ts';
import { isInitial, listWith } from '../vocabulary/words.ts';
import { columnAt } from './columns.ts';
import { type Axis, axisOf, type Column, headingWords } from './heading.ts';

/** The side of a piece that an edge runs along. Our width is its first. */
export type Run = 'first' | 'second' | 'longer' | 'shorter';

export interface EdgeColumn extends Column {
  /** None if its cells say which edges, as in "2L 1W". */
  run?: Run;
  /** Which of the two edges along that side. None if its cells count them. */
  position?: 0 | 1;
  /** "Top" and "front" do not say which side that is. */
  isAssumed?: boolean;
}

export interface Banding {
  columns: EdgeColumn[];
  /** Names the banding of edges that are only ticked. */
  material?: Column;
  /** Those of the table's two sides, if its headings tell. */
  sides: Axis[];
  /** Whether cells give a thickness, so that "1" is a name rather than a tick. */
  hasNumberNames?: boolean;
}

const THICKEST_BANDING = 10;
export const SIDE_PLACES = {
  top: ['first', 0],
  front: ['first', 0],
  bottom: ['first', 1],
  back: ['first', 1],
  left: ['second', 0],
  right: ['second', 1],
} as const;

/** In a table of widths and heights, the "length" beside a "width" is the height. */
export function runAlong(axis: Axis, sides: Axis[]): Run {
  if (sides.includes(axis)) return sides[0] === axis ? 'first' : 'second';
  if (axis === 'length') return sides[0] === 'width' ? 'second' : 'first';
  return axis === 'width' && sides.length ? 'first' : 'second';
}

/** `initials` are those of all the table's edge headings: "L" is a width beside the Portuguese "C". */
function axisOfInitial(initial: string, initials: string[]): Axis | undefined {
  if (initial === 'l' && initials.includes('c')) return 'width';
  if (initial === 'a') return initials.includes('l') ? 'width' : 'length';
  if (initial === 'c' || initial === 'd') return 'length';
  return initial === 's' ? 'width' : axisOf(initial);
}

function placeOf(column: Column, words: string[], initials: string[], sides: Axis[]): EdgeColumn {
  const number = Number(words.find((word) => /^[1-4]$/.test(word)));
  const position = number ? (((number - 1) % 2) as 0 | 1) : undefined;
  const side = words.map((word) => listWith(EDGE_SIDES, word)).find(Boolean);
  const direction = words.map((word) => listWith(EDGE_DIRECTIONS, word)).find(Boolean);
  const axis = words
    .map((word) => (isInitial(word) ? axisOfInitial(word, initials) : axisOf(word)))
    .find(Boolean);
  if (side && !direction && (!axis || words.includes('haut'))) {
    const [run, at] = SIDE_PLACES[side];
    // CutList Optimizer, whose headings these are, stands a piece's length upright.
    const isUpright = /^\w+ band$/i.test(column.text) && sides[0] === 'length';
    const isAssumed = sides[0] !== 'width' || side === 'front' || side === 'back';
    return { ...column, run: isUpright === (run === 'first') ? 'second' : 'first', position: at, isAssumed };
  }
  const at = position ?? (side && SIDE_PLACES[side][1]);
  if (direction === 'longer' || direction === 'shorter') return { ...column, run: direction, position: at };
  const along = direction ?? axis;
  if (along) return { ...column, run: runAlong(along, sides), position: at };
  return number ? { ...column, run: number > 2 ? 'second' : 'first', position, isAssumed: true } : column;
}

const numberIn = (cell: string): number | undefined => {
  const { readings } = readLength(cell) ?? {};
  return readings && Math.min(...Object.values(readings));
};

/** The columns of edge banding among those that are `free`. Those that the caller `named` take the place of their like. */
export function chooseBanding(
  cells: string[],
  free: (index: number) => boolean,
  named: EdgeColumn[],
  sides: Axis[],
  body: Row[],
): Banding {
  const isFrench = cells.some((text) => /\bL ?\d/.test(text)) && cells.some((text) => /\bl ?\d/.test(text));
  let lastEdge = -2;
  const candidates = cells.flatMap((text, index) => {
    const words = headingWords(isFrench ? text.replace(/\bl(?= ?\d)/, 'W') : text);
    const isCode = /^[lwbcsaдш] [12]$/.test(words.join(' '));
    const isMeasure = words.some(
      (word) =>
        MEASURE_WORDS.has(word) ||
        ROLE_WORDS.cost.has(word) ||
        (!isInitial(word) && axisOf(word) === 'thickness'),
    );
    // "Edge top; bottom; left; right".
    const goesOn = index === lastEdge + 1 && words.length === 1 && listWith(EDGE_SIDES, words[0]);
    const isEdge = isCode || goesOn || (words.some((word) => EDGE_WORDS.has(word)) && !isMeasure);
    if (isEdge) lastEdge = index;
    // "Length with edging" holds lengths, and "Banding (m)" a sum.
    const holdsLengths = (): boolean =>
      mostly(
        valuesIn(body, { index }),
        (cell) => (numberIn(cell) ?? 0) > THICKEST_BANDING && !/^[01]{4}$/.test(cell),
      );
    return free(index) && isEdge && !words.includes('m') && !holdsLengths()
      ? [{ column: columnAt(index, text), words }]
      : [];
  });
  const initials = candidates.flatMap(({ words }) => words.filter(isInitial));
  const placed = candidates.map(({ column, words }) => placeOf(column, words, initials, sides));
  const isName = ({ run }: EdgeColumn, at: number): boolean =>
    !run &&
    placed.length + named.length > 1 &&
    candidates[at].words.some((word) =>
      [ROLE_WORDS.material, ROLE_WORDS.name, ROLE_WORDS.kind].some((list) => list.has(word)),
    );
  const material = placed.find(isName);
  const columns = [...named, ...placed.filter((column) => column !== material)].filter(
    (column, at, all) =>
      at === all.findIndex(({ run, position }) => run === column.run && position === column.position),
  );
  const hasNumberNames = columns.some(
    (column) =>
      column.position !== undefined &&
      valuesIn(body, column).some((cell) => !isUnsaid(cell) && ![undefined, 0, 1].includes(numberIn(cell))),
  );
  return { columns, material, sides, hasNumberNames };
}
