import { filledCells, type Row } from '../grid.ts';
import { unitNamed } from '../units.ts';
import { EDGE_WORDS, FILLER_WORDS, FINISHED_WORDS, RAW_WORDS, ROLE_WORDS } from '../vocabulary/headings.ts';
import { hasWord } from '../vocabulary/words.ts';
import { assignAxes, columnAt, isMeasure } from './columns.ts';
import { type Axis, type Headed, headingWords, mainWords, RANK, readHeading } from './heading.ts';
import { joinedSizes, singleAxes } from './sizes.ts';

/**
 * What stands for length, width and thickness in a header that names no two sides otherwise. Elsewhere "X" is a
 * position, and "L" is a length rather than the Portuguese "largura".
 */
const MARKERS = [
  ['c comp comprimento', 'l', 'e'],
  ['d', 's', 't'],
  ['l', 'a', 'e'],
  ['long longer', 'short shorter', ''],
  ['a', 'b', 'c'],
  ['1', '2', '3'],
  ['x', 'y', 'z'],
].map((markers) => markers.map((spellings) => spellings.split(' ')));
const MAY_BE_MARKED = /(?<![a-z])[a-elsšx-z](?![a-z])|\d|[abcxyz]$|comp|long|short/i;
const MARKED_AXES: Axis[] = ['length', 'width', 'depth'];
const isSizeWord = (word: string): boolean =>
  ROLE_WORDS.size.has(word) || /^(side|edge|seite|cote|lado|lato)$/.test(word);

/** The "A" of "Dimension A (mm)". A digit needs such a word beside it. */
function markerOf(text: string): string | undefined {
  if (!MAY_BE_MARKED.test(text)) return undefined;
  const isBeside = (word: string): boolean =>
    isSizeWord(word) ||
    RAW_WORDS.has(word) ||
    FINISHED_WORDS.has(word) ||
    Boolean(unitNamed(word)) ||
    (word !== 'x' && FILLER_WORDS.has(word));
  const markers = [mainWords(text), headingWords(text)].map((words) =>
    words.filter((word) => !isBeside(word)),
  );
  const [marker, ...others] = markers.find((words) => words.length) ?? [];
  return others.length || (/\d/.test(marker) && !mainWords(text).some(isSizeWord)) ? undefined : marker;
}

function read(cells: string[], respell: (text: string, index: number) => string): Headed[] {
  return cells.flatMap((text, index) => {
    const heading = text && readHeading(respell(text, index));
    return heading ? [{ ...columnAt(index, text), ...heading }] : [];
  });
}

export function headingsOf(cells: string[]): Headed[] {
  // The French "l" and the Turkish "En" are widths only beside "L" and "Boy".
  const isTurkish = cells.some((text) => /\b(boy|uzunluk)/i.test(text));
  const respell = (text: string): string =>
    text === 'l' && cells.includes('L') ? 'width' : isTurkish ? text.replace(/\ben\b/i, 'width') : text;
  const headings = read(cells, respell);
  if (assignAxes(singleAxes(headings))) return headings;
  // "Long edge" is a side only where no "Long side" is.
  const hasPlain = cells.some(
    (text) => markerOf(text) && !hasWord(text, EDGE_WORDS) && mainWords(text).some(isSizeWord),
  );
  const markers = cells.map((text) => (hasPlain && hasWord(text, EDGE_WORDS) ? undefined : markerOf(text)));
  if (joinedSizes(headings).some(({ index, rank }) => !markers[index] && rank > RANK.ofStock))
    return headings;
  const spelling = MARKERS.find((spellings) =>
    spellings.slice(0, 2).every((axis) => markers.some((marker) => marker && axis.includes(marker))),
  );
  if (!spelling) return headings;
  return read(cells, (text, index) => {
    const axis =
      MARKED_AXES[spelling.findIndex((markersOfAxis) => markersOfAxis.includes(markers[index] ?? '?'))];
    return axis ? `${axis} (${text.replace(/[()[\]]/g, ' ').trim()})` : text;
  });
}

/** How many of a row's cells are headings, if they include sizes. Otherwise 0. */
export function headerStrength({ cells }: Row): number {
  if (cells.some(isMeasure)) return 0;
  const headings = headingsOf(cells);
  if (assignAxes(singleAxes(headings))) return headings.length;
  // "Dimensions, mm" is a note.
  const isJoined = joinedSizes(headings).some(({ rank }) => rank > RANK.loose);
  return isJoined && headings.length >= Math.min(2, cells.filter(Boolean).length) ? headings.length : 0;
}

/** Each column's cell in two rows. A group's name stands only above its first column. */
function stack(upper: string[], lower: string[]): { above: string; group: string; cell: string }[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    group = upper[index] || group;
    return { above: upper[index] ?? '', group, cell: lower[index] ?? '' };
  });
}

/** Adds a row of group names, such as "Raw" and "Finished", to the headings below it that need one. */
export function withGroupNames(cells: string[], above: Row): string[] {
  if (filledCells(above).length < 2 && above.cells[0]) return cells;
  const lone = above.cells.filter((text, index) => !cells[index] && text);
  return stack(above.cells, cells).map(({ above, group, cell }) => {
    if (!cell) return readHeading(above) || hasWord(above, EDGE_WORDS) ? above : '';
    const heading = readHeading(cell);
    if (!heading && readHeading(`${above} ${cell}`)?.role === 'quantity') return `${above} ${cell}`.trim();
    const isRepeated = [...cells, ...lone].filter((text) => text === cell).length > 1;
    const needsGroup =
      heading?.role === 'size'
        ? isRepeated || (readHeading(`size ${group}`)?.unit && !heading.unit)
        : !heading && hasWord(group, EDGE_WORDS);
    return needsGroup ? `${group} ${cell}`.trim() : cell;
  });
}

/** Adds a row of units or other details to the headings above it. */
export const withDetails = (cells: string[], below: Row): string[] =>
  stack(cells, below.cells).map(({ above, group, cell }) => {
    if (!cell) return above;
    const isOwn = !above && readHeading(cell) && readHeading(cell)?.role !== 'size';
    return group && !isOwn ? `${group} (${cell.replace(/^[([](.*)[)\]]$/, '$1')})` : cell;
  });
