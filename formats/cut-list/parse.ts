// A file becomes grids of cells, and the grids tables. A table's rows become entries, whose numbers are settled together.
import { AssortmentError } from '../../solver/model/index.ts';
import type { Entry } from './entries.ts';
import type { Grid } from './grid.ts';
import { groupPieces } from './groups.ts';
import { fileError, quote, Warnings } from './messages.ts';
import { applyMaterialLines, unitNotedIn, unitStatedIn } from './notes.ts';
import { type Contents, readRows, warnOfRowsAbove } from './rows.ts';
import type { Context } from './settle.ts';
import { gridsOf } from './sources/grids.ts';
import { listStock } from './stock.ts';
import { assumedUnit, stockInUnit, unitBeside } from './stock-units.ts';
import { findTables, firstRowOf } from './tables/find.ts';
import { decideKinds } from './tables/kinds.ts';
import { mainTable, type Reading, readTables, type Wanted } from './tables/reading.ts';
import { describe, noSidesIn, reportOn } from './tables/report.ts';
import { titleIn } from './tables/titles.ts';
import { type CutList, ListError, type ListOptions, type StockList } from './types.ts';

type StockSource = Pick<StockList, 'stock' | 'unit'>;

const MOST_SHEETS_NAMED = 20;

function stockIn({ stock, notes }: Contents, context: Context, warnings: Warnings): StockSource {
  applyMaterialLines(stock, notes, warnings);
  return listStock(
    stock,
    { ...context, notedUnit: notes.map(unitNotedIn).find(Boolean) ?? context.notedUnit },
    warnings,
  );
}

/** In a cut list, a table of stock that cannot be read is left out: the pieces can do without it. */
function readStockTable(table: Reading, wanted: Wanted, context: Context, warnings: Warnings): StockSource[] {
  const [own, sheet] = [new Warnings(), table.grid.isAside ? table.grid.sheet : undefined];
  try {
    const source = stockIn(readRows(table, 'STOCK', own), context, own);
    if (wanted === 'PIECES')
      own.add(`${describe(table)} was read as stock, not as pieces.`, firstRowOf(table));
    warnings.adopt(own, sheet);
    return [source];
  } catch (error) {
    if (!(error instanceof AssortmentError)) throw error;
    if (wanted === 'STOCK')
      throw sheet === undefined
        ? error
        : new AssortmentError(error.code, `Sheet ${quote(sheet)}: ${error.message}`, error.field);
    const fault = new Warnings();
    fault.add(
      `${describe(table)} was left out, as stock that cannot be read. ${error.message}`,
      firstRowOf(table),
    );
    warnings.adopt(fault, sheet);
    table.kind = 'LEFT_OUT';
    return [];
  }
}

function warnOfLeftOut(tables: Reading[], grids: Grid[], warnings: Warnings): void {
  for (const table of tables) {
    if (table.kind !== 'LEFT_OUT' || table.grid.isAside || !table.reason) continue;
    if (!table.header && !table.title?.isSure) warnOfRowsAbove([...table.above, ...table.body], warnings);
    else {
      warnOfRowsAbove(table.above, warnings);
      warnings.add(`${describe(table)} was left out, as ${table.reason}.`, firstRowOf(table));
    }
  }
  const isRead = (grid: Grid): boolean =>
    tables.some((table) => table.grid === grid && table.kind !== 'LEFT_OUT');
  const names = (some: Grid[]): string =>
    some
      .slice(0, MOST_SHEETS_NAMED)
      .map(({ sheet = '' }) => quote(sheet))
      .join(', ');
  const [read, unread] = [grids.filter(isRead), grids.filter((grid) => grid.isAside && !isRead(grid))];
  if (read.length && unread.length)
    warnings.add(
      `Only the ${read.length > 1 ? `sheets ${names(read)} were` : `sheet ${names(read)} was`} read, not ${names(unread)}.`,
    );
}

/** Tables that are headed differently may not be one list. */
function warnOfFurtherTables(tables: Reading[], warnings: Warnings): void {
  for (const table of tables.slice(1)) {
    if (table.clues.cells.join() !== tables[0].clues.cells.join())
      warnings.add(`${describe(table)} was read as further pieces.`, firstRowOf(table));
  }
}

function readList(
  tables: Reading[],
  grids: Grid[],
  wanted: Wanted,
  warnings: Warnings,
): Omit<CutList, 'warnings' | 'tables'> {
  const unfinished = tables.find(
    ({ clues, columns }) =>
      clues.named.size &&
      !columns.sizes.length &&
      clues.headings.some(({ index, role }) => role === 'size' && clues.named.has(index)),
  );
  if (unfinished) throw noSidesIn(unfinished);
  const lists = tables
    .filter(({ kind }) => kind === 'PIECES')
    .map((table) => readRows(table, wanted, warnings));
  warnOfFurtherTables(
    tables.filter(({ kind }) => kind === 'PIECES'),
    warnings,
  );
  const entries: Entry[] = lists.flatMap(({ pieces }) => pieces);

  // What stands at the top of the file, or in a table of settings, holds for all of it.
  const [first] = tables;
  const opening =
    first.kind === 'PIECES'
      ? []
      : [...first.above, ...(first.header ? [] : first.body)].filter((row) => !titleIn(row)?.subject);
  const notes = [...opening, ...lists.flatMap((list) => list.notes)];
  const settings = tables.flatMap(({ kind, grid, above, header, body }) =>
    kind === 'LEFT_OUT' && !grid.isAside ? [...above, ...(header?.rows ?? []), ...body] : [],
  );
  const notedUnit = notes.map(unitNotedIn).find(Boolean) ?? settings.map(unitStatedIn).find(Boolean);
  const context: Context = { separator: first.grid.separator, notedUnit };
  applyMaterialLines(
    entries.filter(({ material }) => !material.length),
    notes,
    warnings,
  );
  const pieces = groupPieces(entries, { ...context, others: lists.flatMap(({ stock }) => stock) }, warnings);

  context.others = entries;
  const sources = tables.flatMap((table) =>
    table.kind === 'STOCK' ? readStockTable(table, wanted, context, warnings) : [],
  );
  sources.push(...lists.filter(({ stock }) => stock.length).map((list) => stockIn(list, context, warnings)));
  const unit = pieces.unit ?? unitBeside(pieces.groups, sources);
  if (unit && entries.length && !pieces.unit) warnings.add(assumedUnit(unit));
  const stock = sources.flatMap((source) =>
    source.stock.map((sheet) => stockInUnit(sheet, source.unit, unit)),
  );
  warnOfLeftOut(tables, grids, warnings);
  if (wanted === 'PIECES' ? pieces.groups.length : stock.length)
    return { groups: pieces.groups, stock, unit };

  const unknown = tables.filter(({ columns, grid }) => !columns.sizes.length && !grid.isAside);
  if (unknown.length && !tables.some(({ kind, body }) => kind === wanted && body.length))
    throw noSidesIn(mainTable(unknown, wanted));
  throw fileError([`The list has no ${wanted.toLowerCase()}.`, ...warnings.list().slice(0, 3)].join(' '));
}

export async function parse(
  source: string | Uint8Array,
  wanted: Wanted,
  options?: ListOptions,
): Promise<CutList> {
  const warnings = new Warnings();
  const grids = await gridsOf(source, wanted, warnings);
  const found = findTables(grids);
  if (!found.length) throw fileError('The list is empty.');
  let tables: Reading[] | undefined;
  try {
    tables = readTables(found, options?.columns ?? [], wanted);
    decideKinds(tables, wanted);
    const list = readList(tables, grids, wanted, warnings);
    return { ...list, warnings: warnings.list(), tables: tables.map(reportOn) };
  } catch (error) {
    if (!(error instanceof AssortmentError)) throw error;
    throw new ListError(error, (tables ?? readTables(found, [], wanted)).map(reportOn));
  }
}
