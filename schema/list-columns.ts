import * as formats from '../formats/cut-list/index.ts';
import { builder } from './builder.ts';

const ROLES: Record<formats.ColumnRole, string> = {
  LENGTH: "A piece's `width`. Its `height` is then WIDTH, or else HEIGHT.",
  WIDTH: "A piece's `width`, or its `height` beside a LENGTH.",
  HEIGHT: "A piece's `height`.",
  SIZE: 'Both sides in one cell, such as "720 x 560", and perhaps the thickness.',
  THICKNESS: 'Pieces of different thicknesses are in different groups.',
  QUANTITY: 'How many copies or sheets there are.',
  LABEL: 'What the piece or sheet is called.',
  MATERIAL: 'Pieces of different materials are in different groups.',
  CAN_ROTATE: 'Yes or no.',
  GRAIN: 'Yes, or any direction, keeps a piece from turning.',
  ENABLED: 'No leaves the row out.',
  UNIT: 'The unit of that row.',
  KIND: 'Whether the row is a piece or stock.',
  COST: 'Of one sheet of stock.',
  EDGE_TOP: "The banding on an edge along the piece's `width`.",
  EDGE_BOTTOM: 'The banding on the other such edge.',
  EDGE_LEFT: "The banding on an edge along the piece's `height`.",
  EDGE_RIGHT: 'The banding on the other such edge.',
  EDGES: 'All the banded edges in one cell, such as "2L 1W" or "all".',
  IGNORED: 'Not read.',
};

const ColumnRole = builder.enumType('ColumnRole', {
  description: 'What a column of a list holds.',
  values: Object.fromEntries(
    formats.COLUMN_ROLES.map((value) => [value, { value, description: ROLES[value] }]),
  ),
});

const TableKind = builder.enumType('TableKind', {
  description: 'What the rows of a table were read as.',
  values: {
    PIECES: { description: 'Pieces, and stock where a KIND column says so.' },
    STOCK: { description: 'Sheets to cut from.' },
    LEFT_OUT: { description: 'Not read. A warning says why.' },
  } as const,
});

export const ColumnChoice = builder.inputType('ColumnChoice', {
  description: 'Says what a column holds.',
  fields: (t) => ({
    column: t.string({ required: true, description: 'Its heading, or its number from 1.' }),
    role: t.field({ type: ColumnRole, required: true, description: 'What it holds.' }),
    table: t.int({
      description:
        'Index into `tables`. Without it, a heading means every table that has it, and a number the main table.',
    }),
  }),
});

const ListColumn = builder.objectRef<formats.ListColumn>('ListColumn').implement({
  description: 'One column of a table, and what it was read as.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'From 1.' }),
    heading: t.exposeString('heading', { nullable: true, description: 'Null if it has none.' }),
    role: t.expose('role', { type: ColumnRole, description: 'What it was read as.' }),
    samples: t.exposeStringList('samples', { description: "Its cells in the table's first few rows." }),
  }),
});

export const ListTable = builder.objectRef<formats.ListTable>('ListTable').implement({
  description: 'One table of a file, and how it was read.',
  fields: (t) => ({
    kind: t.expose('kind', { type: TableKind, description: 'What its rows were read as.' }),
    title: t.exposeString('title', {
      nullable: true,
      description: 'The line above it, or its sheet in a workbook.',
    }),
    row: t.exposeInt('row', { description: 'Where it starts, as a spreadsheet numbers rows.' }),
    columns: t.expose('columns', { type: [ListColumn], description: 'Those that have a heading or a cell.' }),
  }),
});
