// Columns that the caller names.
import { AssortmentError } from '../../../solver/model/index.ts';
import { quote } from '../messages.ts';
import type { Table } from '../tables/find.ts';
import { COLUMN_ROLES, type ColumnChoice, type ColumnRole } from '../types.ts';
import { fold } from '../vocabulary/words.ts';
import { columnAt } from './columns.ts';
import type { EdgeColumn } from './edges.ts';
import { type Headed, type Heading, RANK, readHeading, unitIn } from './heading.ts';

/** A role for each named column of one table, by its index. */
export type Naming = Map<number, ColumnRole>;

const MOST_CHOICES = 1000;

const HEADINGS: Partial<Record<ColumnRole, Pick<Heading, 'role' | 'axes'>>> = {
  LENGTH: { role: 'size', axes: ['length'] },
  WIDTH: { role: 'size', axes: ['width'] },
  HEIGHT: { role: 'size', axes: ['height'] },
  SIZE: { role: 'size', axes: [] },
  THICKNESS: { role: 'size', axes: ['thickness'] },
  QUANTITY: { role: 'quantity', axes: [] },
  LABEL: { role: 'name', axes: [] },
  MATERIAL: { role: 'material', axes: [] },
  CAN_ROTATE: { role: 'rotate', axes: [] },
  GRAIN: { role: 'grain', axes: [] },
  ENABLED: { role: 'enabled', axes: [] },
  UNIT: { role: 'unit', axes: [] },
  KIND: { role: 'kind', axes: [] },
  COST: { role: 'cost', axes: [] },
};

const EDGES: Partial<Record<ColumnRole, Pick<EdgeColumn, 'run' | 'position'>>> = {
  EDGE_TOP: { run: 'first', position: 0 },
  EDGE_BOTTOM: { run: 'first', position: 1 },
  EDGE_LEFT: { run: 'second', position: 0 },
  EDGE_RIGHT: { run: 'second', position: 1 },
  EDGES: {},
};

const MAY_REPEAT: ColumnRole[] = ['MATERIAL', 'SIZE', 'IGNORED'];

const badChoice = (message: string): AssortmentError => new AssortmentError('BAD_INPUT', message, 'columns');
const plain = (text: string): string => fold(text).replace(/\s+/g, ' ').trim();

/** The indexes of the columns that a heading or a number means. A header in several rows answers to each. */
function indexesOf(column: string, { header, body }: Table): number[] {
  const rows = header ? [header, ...header.rows] : [];
  if (/^\d+$/.test(column.trim())) {
    const index = Number(column) - 1;
    return [...rows, ...body].some(({ cells }) => index >= 0 && index < cells.length) ? [index] : [];
  }
  for (const spelling of [(text: string): string => text.trim(), plain]) {
    const wanted = spelling(column);
    for (const { cells } of rows) {
      const found = [...cells.keys()].filter((index) => cells[index] && spelling(cells[index]) === wanted);
      if (found.length) return found;
    }
  }
  return [];
}

function checkChoice(choice: ColumnChoice, tableCount: number): void {
  if (typeof choice?.column !== 'string')
    throw badChoice('Name each column by its heading or its number, as text.');
  if (!COLUMN_ROLES.includes(choice.role))
    throw badChoice(`${quote(String(choice.role))} is no role. The roles are ${COLUMN_ROLES.join(', ')}.`);
  const table = choice.table ?? 0;
  if (!Number.isInteger(table) || table < 0 || table >= tableCount)
    throw badChoice(`There is no table ${table}. The file has ${tableCount}, counted from 0.`);
}

/** Sorts the caller's choices by table. A number with no table means `main`, and the tables that are headed like it. */
export function namingsOf(choices: readonly ColumnChoice[], tables: Table[], main: Table): Naming[] {
  if (!Array.isArray(choices) || choices.length > MOST_CHOICES)
    throw badChoice(`columns must be a list of at most ${MOST_CHOICES} choices.`);
  const namings = tables.map((): Naming => new Map());
  const isLikeMain = (table: Table): boolean =>
    table === main || (table.header !== undefined && table.header.cells.join() === main.header?.cells.join());
  for (const choice of choices) {
    checkChoice(choice, tables.length);
    const { column, role, table: wanted } = choice;
    const isNumber = /^\d+$/.test(column.trim());
    const found = tables.map((table, at) =>
      (wanted == null ? !isNumber || isLikeMain(table) : at === wanted) ? indexesOf(column, table) : [],
    );
    if (!found.flat().length) {
      const headings = (tables[wanted ?? -1] ?? main).header?.cells.filter(Boolean).slice(0, 20).map(quote);
      const advice =
        headings && !isNumber ? `The headings are ${headings.join(', ')}.` : 'Columns count from 1.';
      throw badChoice(`There is no column ${isNumber ? column.slice(0, 20) : quote(column)}. ${advice}`);
    }
    for (const [at, [index, ...others]] of found.entries()) {
      if (index === undefined) continue;
      if (others.length)
        throw badChoice(`Several columns are headed ${quote(column)}. Name one by its number.`);
      // The later of two choices for one role holds, as when a person changes their mind in a preview.
      for (const [other, its] of namings[at])
        if (its === role && !MAY_REPEAT.includes(role)) namings[at].delete(other);
      namings[at].set(index, role);
    }
  }
  return namings;
}

/** Named columns as headings. What their own text says of a unit, an order of axes or a negation still holds. */
export function namedHeadings(naming: Naming, cells: string[]): Headed[] {
  return [...naming].flatMap(([index, role]) => {
    const text = cells[index] ?? '';
    const [given, own] = [HEADINGS[role], readHeading(text)];
    if (!given) return [];
    const axes = role === 'SIZE' && own && own.axes.length > 1 ? own.axes : given.axes;
    const isNegated = own?.role === given.role && own.isNegated;
    return [{ ...columnAt(index, text), ...given, axes, rank: RANK.named, unit: unitIn(text), isNegated }];
  });
}

export const namedEdges = (naming: Naming, cells: string[]): EdgeColumn[] =>
  [...naming].flatMap(([index, role]) =>
    EDGES[role] ? [{ ...columnAt(index, cells[index]), ...EDGES[role] }] : [],
  );
