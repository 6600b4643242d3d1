import type { Unit } from '../../solver/model/index.ts';
import { type Columns, columnsOfSize } from './columns/columns.ts';
import { headerStrength, readHeader } from './columns/header.ts';
import { guessColumns, looksLikePiece } from './columns/headless.ts';
import { type Entry, readEntry, sizeColumnsOf, spotOf } from './entries.ts';
import { readFlag } from './flags.ts';
import { quote, rowError, type Warnings } from './messages.ts';
import { isLength, isSize, readCount } from './numbers.ts';
import { cellAt, filledCells, type Row, type Separator, type Table } from './table.ts';
import { unitNamed } from './units.ts';
import { MATERIAL_NAMES, ROLE_WORDS, TOTAL_COMPANIONS, TOTAL_WORDS, wordsOf } from './vocabulary.ts';

/** The rows that one header governs. */
interface Section {
  columns: Columns;
  body: Row[];
}

/** What a table holds: its pieces, and the lines of text above and between them. */
export interface Contents {
  entries: Entry[];
  /** As a title or a note gives it: "All sizes in mm". */
  notedUnit?: Unit;
}

const textOf = (row: Row): string => filledCells(row).join(', ');

function splitSections({ rows, columns }: Table, warnings: Warnings): { titles: Row[]; sections: Section[] } {
  if (columns) return { titles: [], sections: [{ columns, body: rows }] };
  // A lone "Sizes in mm" heads a column only if sizes follow it.
  const isHeader = rows.map(
    (row, index) => headerStrength(row) > (rows[index + 1]?.cells.some(isSize) ? 0 : 1),
  );
  // Of two header rows together, the upper one only groups the columns.
  const starts = rows.flatMap((_, index) => (isHeader[index] && !isHeader[index + 1] ? [index] : []));
  if (!starts.length) {
    const { columns, start } = guessColumns(rows, warnings);
    return { titles: rows.slice(0, start), sections: [{ columns, body: rows.slice(start) }] };
  }
  const sections = starts.map((start, index) => {
    const body = rows.slice(start + 1, starts[index + 1]);
    const above = rows[start - 1]?.number === rows[start].number - 1 ? rows[start - 1] : undefined;
    const groupNames = above?.cells.some(isLength) ? undefined : above;
    return { columns: readHeader(rows[start], groupNames, body, warnings), body };
  });
  return { titles: rows.slice(0, starts[0]), sections };
}

/** Applies a row that holds nothing but the columns' units, if this is one. */
function takeUnits(row: Row, { sizes, thickness }: Columns): boolean {
  const lengthColumns = [...sizes.flatMap(columnsOfSize), ...(thickness ? [thickness] : [])];
  if (!columnsOfSize(sizes[0]).every((column) => unitNamed(cellAt(row, column)))) return false;
  for (const column of lengthColumns) column.unit = unitNamed(cellAt(row, column)) ?? column.unit;
  return true;
}

function isTotal(row: Row, columns: Columns): boolean {
  const cells = [cellAt(row, columns.label), filledCells(row)[0]];
  const isCompanion = (word: string): boolean =>
    [TOTAL_WORDS, TOTAL_COMPANIONS, ROLE_WORDS.tally, ROLE_WORDS.quantity].some((words) => words.has(word));
  const sizes = columnsOfSize(sizeColumnsOf(row, columns)).map((column) => cellAt(row, column));
  const hasSize = sizes.every((cell) => isLength(cell) || isSize(cell));
  // A row with a full size is a total only if it says nothing else: "Total eclipse poster" is a piece.
  return cells
    .map(wordsOf)
    .some((words) => words.some((word) => TOTAL_WORDS.has(word)) && (!hasSize || words.every(isCompanion)));
}

/** A title, a note, or an item with no size, such as a hinge. A piece whose size is unreadable is none of these. */
function isNote(row: Row, columns: Columns, isFooter: boolean): boolean {
  const sizes = columnsOfSize(sizeColumnsOf(row, columns)).map((column) => cellAt(row, column));
  if (sizes.includes('') && filledCells(row)[0].endsWith(':')) return true;
  if (sizes.some((cell) => isLength(cell) || isSize(cell))) return false;
  if (filledCells(row).length === 1 || sizes.every((cell) => !cell)) return true;
  return isFooter && sizes.includes('') && !readCount(cellAt(row, columns.quantity));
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

function unitNotedIn(row: Row): Unit | undefined {
  const text = textOf(row).slice(0, 200);
  const [first = '', ...rest] = wordsOf(text);
  if ((ROLE_WORDS.unit.has(first) || first === 'units') && rest.length === 1) return unitNamed(rest[0]);
  const named = /(?:\b(?:in|en|w) |[([])(\p{L}{2,})[.)\]]*(?:$|,)/iu.exec(text);
  return named ? unitNamed(named[1]) : undefined;
}

/** Gives pieces the material that a line above them names, in a list with no column for it. */
function applyMaterialLines(entries: Entry[], notes: Row[], warnings: Warnings): void {
  if (entries.some(({ material }) => material.length)) return;
  const lines = notes.flatMap((row) => {
    const [first, ...rest] = textOf(row).split(/[:,] */);
    const isStated =
      rest.length > 0 && wordsOf(first).length === 1 && ROLE_WORDS.material.has(wordsOf(first)[0]);
    const isNamed = filledCells(row).length === 1 && wordsOf(first).some((word) => MATERIAL_NAMES.has(word));
    return isStated || isNamed
      ? [{ row: row.number, isStated, name: isStated ? rest.join(' ') : textOf(row) }]
      : [];
  });
  // One line at the top, such as "Oak bookcase", is a title.
  if (lines.length === 1 && !lines[0].isStated && lines[0].row < entries[0].row) return;
  let next = 0;
  for (const entry of entries) {
    while (lines[next]?.row < entry.row) next++;
    if (!next) continue;
    entry.material = [lines[next - 1].name];
    warnings.add(
      `${quote(lines[next - 1].name)} was taken as the material of the pieces below it.`,
      lines[next - 1].row,
    );
  }
}

/** Sorts a table's rows into headers, pieces and the rest. Each of the rest is a warning. */
export function readRows(table: Table, warnings: Warnings): Contents {
  const { titles, sections } = splitSections(table, warnings);
  const notes = [...titles];
  const entries: Entry[] = [];
  for (const { columns, body } of sections) {
    const lastWithNumbers = body.findLast(looksLikePiece)?.number ?? 0;
    for (const row of body) {
      if (takeUnits(row, columns)) continue;
      if (isTotal(row, columns)) warnings.add(`${quote(textOf(row))} was left out as a total.`, row.number);
      else if (isNote(row, columns, row.number > lastWithNumbers)) notes.push(row);
      else {
        checkAlignment(row, columns, table.separator, warnings);
        if (columns.enabled && readFlag(spotOf(row, columns.enabled)) === columns.enabled.isNegated) {
          warnings.add(`left out, as ${columns.enabled.name} says.`, row.number);
          continue;
        }
        if (row.isHidden) warnings.add('hidden in the workbook, but read all the same.', row.number);
        entries.push(readEntry(row, columns, warnings));
      }
    }
  }
  if (isBareTotal(entries))
    warnings.add('left out as a total: its sides are the sums of those above.', entries.pop()?.row);
  for (const row of notes) {
    const reason = titles.includes(row) ? 'stands above the table' : 'has no size';
    warnings.add(`${quote(textOf(row))} ${reason}, and is not a piece.`, row.number);
  }
  if (entries.length) applyMaterialLines(entries, notes, warnings);
  return { entries, notedUnit: notes.map(unitNotedIn).find(Boolean) };
}
