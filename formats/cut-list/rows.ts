import type { Columns } from './columns/columns.ts';
import { hasFullSize } from './columns/columns.ts';
import { checkUnread } from './columns/unread.ts';
import { type Entry, readEntry } from './entries.ts';
import { readFlag } from './flags.ts';
import { cellAt, type Row, type Separator, textOf } from './grid.ts';
import { spotOf } from './lengths.ts';
import { quote, rowError, type Warnings } from './messages.ts';
import { isLength } from './numbers.ts';
import { commentsIn, isFastener, isNote, isTotal, type Place, subjectsIn } from './row-kinds.ts';
import { firstRowOf } from './tables/find.ts';
import type { Reading, Wanted } from './tables/reading.ts';
import { titleIn } from './tables/titles.ts';

/** What a table holds: its pieces and stock, and the lines of text above and between them. */
export interface Contents {
  pieces: Entry[];
  stock: Entry[];
  notes: Row[];
}

/** Unquoted commas or spaces in a cell push the rest of its row into the wrong columns. */
function checkAlignment(
  row: Row,
  columns: Columns,
  separator: Separator | undefined,
  warnings: Warnings,
): void {
  const extra = row.cells.slice(columns.count).filter(Boolean);
  const isShort = separator === ' ' && row.cells.length < columns.count;
  if (!extra.length && !isShort) return;
  const wordColumns = [columns.label, ...columns.materials];
  const isSuspect = extra.some(isLength) || wordColumns.some((column) => isLength(cellAt(row, column)));
  if ((separator === ',' && isSuspect) || separator === ' ') {
    const advice =
      separator === ','
        ? 'Put quotation marks around cells that contain a comma.'
        : 'Separate the cells with commas or tabs.';
    throw rowError(
      row.number,
      `${quote(row.cells.join(separator))} has ${row.cells.length} cells under ${columns.count} headings. ${advice}`,
    );
  }
  warnings.add('cells beyond the last heading were not read.', row.number);
}

/** An unlabelled last row whose sides are the sums of those above. */
function isBareTotal(entries: Entry[]): boolean {
  const last = entries.at(-1);
  const others = entries.slice(0, -1);
  if (!last || last.label || others.length < (others.every(({ label }) => label) ? 2 : 4)) return false;
  return (['width', 'height'] as const).every((side) => {
    const value = ({ [side]: { readings } }: Entry): number => readings['.'] ?? readings[','] ?? 0;
    return Math.abs(others.reduce((sum, entry) => sum + value(entry), 0) - value(last)) < 1e-6;
  });
}

export function warnOfRowsAbove(rows: Row[], warnings: Warnings): void {
  for (const row of rows) {
    const title = titleIn(row);
    if (!title?.subject || /\d/.test(title.text))
      warnings.add(`${quote(textOf(row))} stands above the table, and is not a piece.`, row.number);
  }
}

/** Sorts a table's rows into pieces, stock and the rest. Each of the rest is a warning. */
export function readRows(table: Reading, wanted: Wanted, warnings: Warnings): Contents {
  const { body, columns, grid } = table;
  const contents: Contents = { pieces: [], stock: [], notes: [...table.above] };
  const [comments, subjectOf] = [commentsIn(body, columns), subjectsIn(body, columns)];
  const lastWithSize = body.findLastIndex((row) => hasFullSize(row, columns));
  const read: Row[] = [];
  let place: Place = 'within';
  warnOfRowsAbove(table.above, warnings);
  for (const guess of table.guesses) warnings.add(guess);

  for (const [at, row] of body.entries()) {
    if (at > lastWithSize && place !== 'apart')
      place = lastWithSize >= 0 && row.number > body[at - 1].number + 1 ? 'apart' : 'below';
    const leaveOut = (reason: string): void => warnings.add(`${quote(textOf(row))} ${reason}.`, row.number);
    if (isTotal(row, columns)) leaveOut('was left out as a total');
    else if (isFastener(row, columns)) leaveOut('was left out as hardware');
    else if (comments.has(row) || isNote(row, columns, place)) {
      leaveOut(comments.has(row) ? 'is commented out, and was left out' : 'has no size, and is not a piece');
      contents.notes.push(row);
    } else {
      if (table.header) checkAlignment(row, columns, grid.separator, warnings);
      const { subject, column } = subjectOf(row) ?? {};
      const isStock = subject ? subject === 'stock' : table.kind === 'STOCK';
      const isDisabled =
        columns.enabled && readFlag(spotOf(row, columns.enabled)) === columns.enabled.isNegated;
      if (isDisabled) warnings.add(`left out, as ${columns.enabled?.name} says.`, row.number);
      else if (subject === 'hardware' || (wanted === 'STOCK' && !isStock))
        warnings.add(`left out as ${subject}, as ${column?.name} says.`, row.number);
      else {
        if (isStock && table.kind !== 'STOCK')
          warnings.add(`read as stock, as ${column?.name} says.`, row.number);
        if (row.isHidden) warnings.add('hidden in the workbook, but read all the same.', row.number);
        contents[isStock ? 'stock' : 'pieces'].push(readEntry(row, table, isStock, warnings));
        read.push(row);
      }
    }
  }
  if (isBareTotal(contents.pieces))
    warnings.add('left out as a total: its sides are the sums of those above.', contents.pieces.pop()?.row);
  checkUnread(table.clues, columns, read, firstRowOf(table), warnings);
  return contents;
}
