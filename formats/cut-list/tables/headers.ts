// Where a table starts: at a header that names sizes, or at one that is plainly a header all the same.
import { isMeasure } from '../columns/columns.ts';
import { headerStrength, withDetails, withGroupNames } from '../columns/header.ts';
import { isFamiliar } from '../columns/heading.ts';
import { filledCells, isUnsaid, type Row } from '../grid.ts';
import { isPrice, isSize, readCount } from '../numbers.ts';
import { unitNamed } from '../units.ts';

export interface Header {
  /** One heading for each column, put together from all its rows. */
  cells: string[];
  rows: Row[];
  namesSizes: boolean;
  /** The row above it, if that names groups of its columns. */
  groups?: Row;
}

const MOST_DETAIL_ROWS = 2;
/** How far below a header its first numbers are looked for. */
const LOOKAHEAD = 20;

const isNumber = (cell: string): boolean =>
  /\d|[¼-¾⅐-⅞]/.test(cell) && (isMeasure(cell) || isPrice(cell) || Boolean(readCount(cell)));
export const hasNumbers = (row: Row): boolean => row.cells.some(isNumber);
export const numberColumns = ({ cells }: Row): number[] =>
  [...cells.keys()].filter((index) => isNumber(cells[index]));

/** Stands in for a value, and so shows that its row is no header. */
const isPlaceholder = (cell: string): boolean =>
  isUnsaid(cell) || /^(tb[acd]|\?+|#[A-Z/0]+[!?]|=.+)$/i.test(cell);
const isWords = (row: Row): boolean => !hasNumbers(row) && !filledCells(row).some(isPlaceholder);

/** Units or qualifiers below their headings. Where the labels stand, such a row has nothing of its own. */
function isDetails(row: Row | undefined, above: string[]): boolean {
  if (!row) return false;
  const cells = filledCells(row);
  const isPlain = (cell: string): boolean =>
    Boolean(unitNamed(cell)) || /^[([].*[)\]]$/.test(cell) || isUnsaid(cell);
  if (hasNumbers(row)) return false;
  if (cells.every(isPlain))
    return cells.some((cell) => !isUnsaid(cell)) && (cells.length > 1 || !row.cells[0]);
  if (cells.filter(unitNamed).length > 1) return true;
  const isBelowGap = row.cells.some((cell, index) => cell && !above[index]);
  return (
    isWords(row) &&
    cells.length > 1 &&
    !row.cells[0] &&
    (isBelowGap || cells.some(isPlain) || cells.every(isFamiliar))
  );
}

function headerFrom(rows: Row[], at: number, cells: string[], namesSizes: boolean): Header {
  const header = { cells, rows: [rows[at]], namesSizes };
  for (let next = at + 1; next <= at + MOST_DETAIL_ROWS && isDetails(rows[next], header.cells); next++) {
    header.cells = withDetails(header.cells, rows[next]);
    header.rows.push(rows[next]);
  }
  return header;
}

/** A summary's header, or one in unknown words. `last` is the latest row with numbers above it. */
function otherHeaderAt(
  rows: Row[],
  at: number,
  namesSizes: boolean[],
  last: Row | undefined,
): Header | undefined {
  const cells = filledCells(rows[at]);
  if (cells.length < 2 || !isWords(rows[at]) || /^(# |\/\/)|:$/.test(cells[0])) return undefined;
  const header = headerFrom(rows, at, rows[at].cells, false);
  const end = at + header.rows.length;
  const stop = namesSizes.slice(at, end + LOOKAHEAD).indexOf(true);
  const below = rows.slice(end, stop < 0 ? end + LOOKAHEAD : at + stop);
  // The fuller of two rows is the header, and the one above it a title or the names of its groups.
  const following = rows[at + 1];
  if (!below.length || (isWords(following) && filledCells(following).length > cells.length)) return undefined;

  const first = below.find(hasNumbers);
  const numbers = first ? numberColumns(first) : [];
  const hasGaps = header.cells.findLastIndex(Boolean) - header.cells.findIndex(Boolean) >= cells.length;
  const isHeaded = first
    ? numbers.every((index) => header.cells[index] || (!index && numbers.length > 1))
    : !hasGaps;
  if (!isHeaded) return undefined;
  const familiar = cells.filter(isFamiliar).length;
  if (familiar > 1 && familiar >= cells.length / 2) return header;
  const isApart = rows[at - 1]?.number !== rows[at].number - 1 || filledCells(rows[at - 1]).length === 1;
  const isVaried = new Set(cells).size === cells.length && cells.length > 2;
  const isNew = !last || (isApart && (isVaried || numberColumns(last).join() !== numbers.join()));
  return isNew && hasNumbers(below[0]) ? header : undefined;
}

/** The headers among some rows, by the index of their first. */
export function findHeaders(rows: Row[]): Map<number, Header> {
  // A lone "Sizes in mm" heads a column only if sizes follow it.
  const namesSizes = rows.map((row, at) => headerStrength(row) > (rows[at + 1]?.cells.some(isSize) ? 0 : 1));
  const headers = new Map<number, Header>();
  let last: Row | undefined;
  for (let at = 0; at < rows.length; at++) {
    const [above, row] = [rows[at - 1], rows[at]];
    // Of two headers together, the upper one only groups the columns.
    if (namesSizes[at] && namesSizes[at + 1]) continue;
    const isGrouped = above?.number === row.number - 1 && !hasNumbers(above);
    const header = namesSizes[at]
      ? headerFrom(rows, at, isGrouped ? withGroupNames(row.cells, above) : row.cells, true)
      : otherHeaderAt(rows, at, namesSizes, last);
    if (header) {
      const hasGroups =
        isGrouped &&
        filledCells(above).length > 2 &&
        row.cells.some((cell, index) => !cell && header.cells[index]);
      headers.set(at, hasGroups && header.namesSizes ? { ...header, groups: above } : header);
      at += header.rows.length - 1;
    } else if (hasNumbers(row)) last = row;
  }
  return headers;
}
