// Tells the rows of one table apart: pieces, stock, and those that are neither.
import { type Columns, hasFullSize, isMeasure, sizeCellsOf } from './columns/columns.ts';
import type { Column } from './columns/heading.ts';
import { cellAt, filledCells, isUnsaid, mostly, type Row, valuesIn } from './grid.ts';
import { isMaterialLine } from './notes.ts';
import { isLength, readCount } from './numbers.ts';
import { isFullSheet, outlinesOf } from './tables/outlines.ts';
import { readTitle, type Subject } from './tables/titles.ts';
import { unitNamed } from './units.ts';
import { HARDWARE_NAMES, TOTAL_COMPANIONS, TOTAL_WORDS } from './vocabulary/cells.ts';
import { ROLE_WORDS } from './vocabulary/headings.ts';
import { wordsOf } from './vocabulary/words.ts';

const THICKEST_FASTENER = 12;

export function isTotal(row: Row, columns: Columns): boolean {
  const cells = [cellAt(row, columns.label), filledCells(row)[0]];
  const isCompanion = (word: string): boolean =>
    [TOTAL_WORDS, TOTAL_COMPANIONS, ROLE_WORDS.tally, ROLE_WORDS.quantity].some((words) => words.has(word));
  const isUncounted = columns.quantity && !cellAt(row, columns.quantity);
  // A row with a full size and a count is a total only if it says nothing else: "Total eclipse poster" is a piece.
  return cells
    .map(wordsOf)
    .some(
      (words) =>
        words.some((word) => TOTAL_WORDS.has(word)) &&
        (words.every(isCompanion) || isUncounted || !hasFullSize(row, columns)),
    );
}

/** "Wood screws" are hardware, and a "Hinge block" is not. */
export const namesHardware = (label: string): boolean =>
  HARDWARE_NAMES.has(
    wordsOf(label.slice(0, 100)).findLast(
      (word) => word.length > 1 && !/\d/.test(word) && !unitNamed(word),
    ) ?? '',
  );

/** A fastener whose diameter and length read like a size. */
export const isFastener = (row: Row, columns: Columns): boolean =>
  namesHardware(cellAt(row, columns.label)) &&
  outlinesOf({ body: [row], columns }).some(({ short }) => short <= THICKEST_FASTENER);

/** Where a row stands: among the pieces, below the last, or there and after a gap too. */
export type Place = 'within' | 'below' | 'apart';

/** A title, a note, or an item with no size, such as a hinge. A piece whose size is unreadable is none of these. */
export function isNote(row: Row, columns: Columns, place: Place): boolean {
  const sizes = sizeCellsOf(row, columns);
  if (sizes.every((cell) => isUnsaid(cell) || /^0([.,]0+)? ?\p{L}*$/u.test(cell))) return true;
  if (hasFullSize(row, columns)) return false;
  const label = cellAt(row, columns.label);
  if (sizes.some((cell) => cell && isUnsaid(cell)) || namesHardware(label)) return true;
  // "Handle, 128 mm" in a column of sizes, and "Birch plywood, 18 mm" between the rows.
  if ((label && sizes.length === 1 && isLength(sizes[0])) || isMaterialLine(row)) return true;
  if (sizes.includes('') && filledCells(row)[0].endsWith(':')) return true;
  const hasLength = sizes.some(isMeasure);
  if (filledCells(row).length === 1 && !hasLength) return true;
  // "Kerf, 3, mm" and "Sheets, 2".
  const isFigure = place === (hasLength ? 'apart' : 'below') || place === 'apart';
  return (
    isFigure && sizes.some((cell) => !cell || unitNamed(cell)) && !readCount(cellAt(row, columns.quantity))
  );
}

/** Finds the rows that start with "#" or "//". In a list whose rows all do, or where it is "#3 shelf", that is a name. */
export function commentsIn(body: Row[], columns: Columns): Set<Row> {
  const isMarked = ({ cells: [first] }: Row): boolean =>
    /^(#|\/\/)/.test(first) && !/^#(N\/A|[A-Z/0]+[!?]|#+)$/.test(first);
  const others = body.filter((row) => !isMarked(row) && hasFullSize(row, columns));
  if (!others.length) return new Set();
  const startWithNumbers = mostly(valuesIn(others, { index: 0 }), isMeasure);
  const isComment = (row: Row): boolean =>
    isMarked(row) && (startWithNumbers || !/^# ?\d/.test(row.cells[0]));
  return new Set(body.filter((row) => filledCells(row).length > 1 && isComment(row)));
}

/** What a type column says of each row, or else a label such as "Stock". Nothing for a row like the table's others. */
export function subjectsIn(
  body: Row[],
  columns: Columns,
): (row: Row) => { subject: Subject; column: Column } | undefined {
  const subjectOf = (text: string): Subject | undefined => {
    const { subject, isSure } = readTitle(text);
    return isSure ? subject : undefined;
  };
  const rows = body.filter((row) => hasFullSize(row, columns));
  const kinds = columns.kinds.map((column) => {
    const subjects = new Map([...new Set(valuesIn(rows, column))].map((value) => [value, subjectOf(value)]));
    return { column, subjects, hasPieces: [...subjects.values()].includes('pieces') };
  });
  return (row) => {
    for (const { column, subjects, hasPieces } of kinds) {
      const subject = subjects.get(cellAt(row, column));
      if (subject && subject !== 'sheets' && subject !== 'summary') return { subject, column };
      if (subject !== 'sheets' || subjects.size < 2 || column.role !== 'kind') continue;
      // A "Board" may be what a piece is made of. Beside "Part", or at the size of a whole sheet, it is stock.
      const isPanel = /^panel/i.test(cellAt(row, column));
      const isStock = isPanel
        ? hasPieces && subjects.size === 2
        : hasPieces || outlinesOf({ body: [row], columns }).every(isFullSheet);
      if (isStock) return { subject: 'stock', column };
    }
    const { label } = columns;
    return label && /^stock( sheet| board| panel)?s?( size)?:?$/i.test(cellAt(row, label))
      ? { subject: 'stock', column: label }
      : undefined;
  };
}
