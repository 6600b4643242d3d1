import { ApiError, messageOf } from '../api/client.ts';
import { toBase64 } from '../api/files.ts';
import { parseCutList, parseStockList } from '../api/operations.ts';
import type { ListTable } from '../api/types.ts';
import { type Imported, importCutList, importStockList } from '../form/cut-list.ts';
import { withOptionsOf } from '../form/draft.ts';
import { hasExamplePieces } from '../form/example.ts';
import { filled } from '../form/rows.ts';
import { solve } from './solving.ts';
import type { Incoming, Notice, State, Workbench } from './workbench.ts';

export type Destination = Pick<Incoming, 'table' | 'pasted'>;

async function parse(list: Incoming): Promise<Imported & { tables: ListTable[] }> {
  if (list.table === 'stock') {
    const stock = await parseStockList(list.source);
    return { ...importStockList(list.before.draft, stock, list), tables: stock.tables };
  }
  const pieces = await parseCutList(list.source);
  return { ...importCutList(list.before.draft, pieces, list), tables: pieces.tables };
}

/** A list whose tables were found may only need its columns named. */
function refused(list: Incoming, error: unknown): Partial<State> {
  const refusal = messageOf(error);
  const fault = { section: list.table, message: `${list.fileName ?? 'Pasted text'}: ${refusal}` };
  const tables = error instanceof ApiError && error.tables.length ? error.tables : list.tables;
  const isAboutColumns = error instanceof ApiError && error.field?.startsWith('columns');
  const refusedList = { ...list, tables, refusal };
  if (isAboutColumns ? tables.length : list.source.columns) return { naming: refusedList };
  return { fault: { ...fault, list: tables.length ? refusedList : undefined } };
}

/** One row pasted into a table joins it, and so does anything pasted at its end, unless that is the example's. */
function isMeantToJoin({ table, pasted, source, before }: Incoming): boolean {
  if (!pasted) return false;
  if (!source.text?.trim().includes('\n')) return true;
  const isSuggested =
    table === 'stock' ? before.draft.stockSource === 'usual' : hasExamplePieces(before.draft);
  return pasted === 'atEnd' && !isSuggested;
}

/** Reads a list into the form as it was `before`, and solves it. Resolves to whether that gave an answer. */
async function readList(workbench: Workbench, list: Incoming): Promise<boolean> {
  const imported = await workbench.run(
    'Reading',
    () => parse(list),
    (error) => refused(list, error),
  );
  if (!imported) return false;
  const { summary, replacing, adding, tables, assumedUnit } = imported;
  const joining = isMeantToJoin(list) ? adding : undefined;
  const { draft, warnings } = joining ?? replacing;
  const canJoin = adding && !(list.table === 'pieces' && hasExamplePieces(list.before.draft));
  const instead: Notice['instead'] = joining
    ? { words: 'Replace the table instead', draft: replacing.draft }
    : canJoin
      ? { words: 'Add to the table instead', draft: adding.draft }
      : undefined;
  const notice: Notice = {
    summary: `${joining ? 'Added' : 'Read'} ${summary}.`,
    table: list.table,
    warnings,
    before: list.before,
    instead,
    assumedUnit,
    list: { ...list, tables, refusal: undefined },
  };
  workbench.update({ notice, naming: null });
  if (filled(draft.rows).length) return solve(workbench, draft);
  workbench.edit(draft);
  return false;
}

/** Reads a list again, in another way. The options that were set since then stay. */
export function rereadList(workbench: Workbench, list: Incoming): Promise<boolean> {
  const draft = withOptionsOf(list.before.draft, workbench.state.draft);
  return readList(workbench, { ...list, before: { ...list.before, draft } });
}

export async function importList(
  workbench: Workbench,
  given: File | string,
  to: Destination,
): Promise<boolean> {
  const list = { ...to, tables: [], before: workbench.snapshot };
  if (typeof given === 'string') return readList(workbench, { ...list, source: { text: given } });
  const file = { ...list, fileName: given.name, source: {} };
  const base64 = await workbench.run(
    'Reading',
    () => toBase64(given),
    (error) => refused(file, error),
  );
  return base64 !== null && readList(workbench, { ...file, source: { base64 } });
}
