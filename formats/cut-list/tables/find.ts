// A file is a sequence of tables. They are found from its rows alone, so that naming a column moves none of them.
import { headerStrength, headingsOf } from '../columns/header.ts';
import { looksLikePiece } from '../columns/headless.ts';
import { filledCells, type Grid, type Row } from '../grid.ts';
import { checkTableCount } from '../limits.ts';
import { MATERIAL_NAMES } from '../vocabulary/cells.ts';
import { hasWord } from '../vocabulary/words.ts';
import { findHeaders, type Header, hasNumbers, numberColumns } from './headers.ts';
import { readTitle, type Title, titleAmong, titleIn } from './titles.ts';

export interface Table {
  grid: Grid;
  /** Its title and notes. */
  above: Row[];
  title?: Title;
  header?: Header;
  body: Row[];
}

export const firstRowOf = ({ header, above, body }: Table): number => {
  const isOwn = header && header.rows[0].number > (above[0]?.number ?? 0);
  return ((isOwn ? header.rows[0] : body[0]) ?? above[0]).number;
};

/** Two tables with an empty column between them, such as parts on the left and stock on the right. */
function splitSideBySide(rows: Row[]): Row[][] {
  const header = rows.find(headerStrength);
  if (!header) return [rows];
  const part = (row: Row, from: number, to: number): Row => ({
    ...row,
    cells: row.cells.slice(0, to).map((cell, index) => (index < from ? '' : cell)),
  });
  const others = (row: Row): string[] =>
    headingsOf(row.cells).flatMap(({ role }) =>
      role === 'size' ? [] : role === 'quantity' ? role : 'label',
    );
  const gap = header.cells.findIndex((cell, index) => {
    if (
      cell ||
      !header.cells[index - 1] ||
      rows.some((row) => row.number > header.number && row.cells[index])
    )
      return false;
    const [left, right] = [part(header, 0, index), part(header, index, header.cells.length)];
    // Raw sizes beside finished ones have no quantity or label of their own.
    return (
      headerStrength(left) &&
      headerStrength(right) &&
      others(right).some((role) => others(left).includes(role))
    );
  });
  if (gap < 0) return [rows];
  const side = (from: number, to: number): Row[] =>
    rows.map((row) => part(row, from, to)).filter((row) => filledCells(row).length);
  return [side(0, gap), side(gap, Number.POSITIVE_INFINITY)];
}

/** Takes from the end of `rows` those that belong to the table that follows. */
function takeTitles(rows: Row[], next: Row): Row[] {
  const isTitle = (row: Row): boolean =>
    !hasNumbers(row) && (filledCells(row).length === 1 || row.number === next.number - 1);
  return rows.splice(rows.findLastIndex((row) => !isTitle(row)) + 1);
}

function splitAtHeaders(grid: Grid, rows: Row[]): Table[] {
  const headers = grid.headings ? new Map<number, Header>() : findHeaders(rows);
  const starts = [...headers.keys(), rows.length];
  const leading = rows.slice(0, starts[0]);
  const hasLeading = leading.some(looksLikePiece) || !headers.size;
  const tables: Table[] = [];
  if (hasLeading) {
    const start = Math.max(0, leading.findIndex(hasNumbers));
    // With headings made by the reader, a line that is half a size is a fault and no title.
    const above = grid.headings ? [] : leading.slice(0, start);
    tables.push({ grid, above, body: leading.slice(above.length) });
  }
  for (const [order, [start, header]] of [...headers].entries()) {
    const previous = tables.at(-1);
    let above = (previous ? takeTitles(previous.body, rows[start]) : leading).filter(
      (row) => row !== header.groups,
    );
    // "Cut list, all sizes in mm" reads like a header, but has no rows.
    if (previous?.header && !previous.body.length && !titleAmong(previous.above.slice(-1))?.isSure) {
      tables.pop();
      for (const row of [...previous.header.rows, ...above]) previous.above.push(row);
      above = previous.above;
    }
    tables.push({ grid, above, header, body: rows.slice(start + header.rows.length, starts[order + 1]) });
  }
  return tables.map((table) => ({ ...table, title: titleAmong(table.above) }));
}

/** "[STOCK]" starts a table even with no header below it. Its rows are then under the last header, if they fit it. */
function splitAtTitles(table: Table): Table[] {
  const parts: Table[] = [{ ...table, body: [] }];
  const pattern = table.body.find(looksLikePiece);
  for (const [at, row] of table.body.entries()) {
    const current = parts[parts.length - 1];
    const [line, next] = [titleIn(row), table.body[at + 1]];
    const title = line && !hasNumbers(row) ? line : undefined;
    const subject = current.title?.subject ?? 'pieces';
    const starts = title?.isSure && title.subject !== subject && title.subject !== 'sheets';
    // A section that was itself only a title ends at the next, unless that names the material of some stock.
    const ends =
      title &&
      parts.length > 1 &&
      subject !== 'pieces' &&
      !(subject === 'stock' && hasWord(title.text, MATERIAL_NAMES));
    if (!next || !(starts || ends)) {
      current.body.push(row);
      continue;
    }
    const first = table.body.slice(at + 1, at + 4).find(hasNumbers);
    const fits =
      pattern &&
      first &&
      numberColumns(first).every((index) => !pattern.cells[index] || numberColumns(pattern).includes(index));
    if (!current.body.length) Object.assign(current, { above: [...current.above, row], title });
    else
      parts.push({
        grid: table.grid,
        above: [row],
        title,
        header: fits ? table.header : undefined,
        body: [],
      });
  }
  return parts;
}

/** A header that is repeated, on each page or for each cabinet, goes on with the same table. */
function joinRepeats(tables: Table[]): Table[] {
  const joined: Table[] = [];
  const isPlain = ({ title }: Table): boolean => !title?.subject || title.subject === 'pieces';
  for (const table of tables) {
    const last = joined.at(-1);
    const isRepeat = table.header && table.header.cells.join('\n') === last?.header?.cells.join('\n');
    if (last && isRepeat && isPlain(last) && isPlain(table)) last.body.push(...table.above, ...table.body);
    else joined.push(table);
  }
  return joined;
}

export function findTables(grids: Grid[]): Table[] {
  const tables = grids.flatMap((grid) => {
    const sheet = grid.sheet === undefined ? undefined : readTitle(grid.sheet);
    return (grid.headings ? [grid.rows] : splitSideBySide(grid.rows))
      .filter((rows) => rows.length)
      .flatMap((rows) => joinRepeats(splitAtHeaders(grid, rows).flatMap(splitAtTitles)))
      .filter(({ header }) => !grid.isAside || header?.namesSizes || sheet?.subject === 'stock')
      .map((table) => ({
        ...table,
        title: table.title?.subject || !sheet?.isSure ? (table.title ?? sheet) : sheet,
      }));
  });
  checkTableCount(tables.length);
  return tables;
}
