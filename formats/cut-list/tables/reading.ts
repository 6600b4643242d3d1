import { type Clues, chooseColumns } from '../columns/choose.ts';
import type { Columns } from '../columns/columns.ts';
import { headingsOf } from '../columns/header.ts';
import { RANK } from '../columns/heading.ts';
import { guessHeadings, looksLikePiece } from '../columns/headless.ts';
import { type Naming, namedEdges, namedHeadings, namingsOf } from '../columns/named.ts';
import { isSize } from '../numbers.ts';
import type { ColumnChoice, TableKind } from '../types.ts';
import type { Table } from './find.ts';

export type Wanted = Exclude<TableKind, 'LEFT_OUT'>;

/** A table, and what it is taken for. */
export interface Reading extends Table {
  clues: Clues;
  columns: Columns;
  /** What was told by the cells alone. */
  guesses: string[];
  /** Whether the caller named a column of this very table, and so wants it read. */
  isChosen: boolean;
  kind: TableKind;
  /** Why it is left out, to follow "as". */
  reason?: string;
}

/** The one that the caller most likely means: the first whose header names sizes, or else the longest. */
export function mainTable<T extends Table>(tables: T[], wanted: Wanted): T {
  const subjects = wanted === 'STOCK' ? ['stock', 'sheets'] : ['pieces'];
  const score = ({ grid, title, header, body }: Table): number[] => [
    Number(!grid.isAside),
    Number(!title?.isSure || subjects.includes(title.subject ?? '')),
    header?.namesSizes ? Number.MAX_SAFE_INTEGER : body.filter(looksLikePiece).length,
  ];
  const scores = new Map(tables.map((table) => [table, score(table)]));
  const compare = (a: T, b: T): number =>
    scores
      .get(b)
      ?.map((value, at) => value - (scores.get(a)?.[at] ?? 0))
      .find(Boolean) ?? 0;
  return tables.toSorted(compare)[0];
}

function readTable(table: Table, naming: Naming, isChosen: boolean, wanted: Wanted): Reading {
  const cells = table.header?.cells ?? table.grid.headings?.map(({ text }) => text) ?? [];
  const own = (table.grid.headings ?? headingsOf(cells)).filter(({ index }) => !naming.has(index));
  const headings = [...namedHeadings(naming, cells), ...own];
  const clues: Clues = { cells, headings, edges: namedEdges(naming, cells), named: new Set(naming.keys()) };
  const choose = (): Columns => chooseColumns(clues, table.body, wanted === 'STOCK');
  const reading: Reading = { ...table, clues, columns: choose(), guesses: [], isChosen, kind: wanted };

  // Unknown headings may mean anything, but "720 x 560" is a size under any.
  const isHeadless = !table.header && !table.grid.headings;
  if (!isHeadless && (reading.columns.sizes.length || !table.body.some(({ cells }) => cells.some(isSize))))
    return reading;
  const isTaken = (index: number): boolean =>
    naming.has(index) || headings.some((heading) => heading.index === index && heading.rank > RANK.loose);
  const guessed = guessHeadings(table.body, cells, headings, isTaken);
  if (!guessed) return reading;
  clues.headings = [...headings.filter(({ index }) => isTaken(index)), ...guessed.headings];
  return { ...reading, columns: choose(), guesses: guessed.guesses };
}

/** Each table's columns, on the assumption that it lists what is wanted. */
export function readTables(tables: Table[], choices: readonly ColumnChoice[], wanted: Wanted): Reading[] {
  const namings = namingsOf(choices, tables, mainTable(tables, wanted));
  return tables.map((table, at) => {
    const isChosen = choices.some((choice) => choice.table === at && choice.role !== 'IGNORED');
    return readTable(table, namings[at], isChosen, wanted);
  });
}
