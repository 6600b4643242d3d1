import { AssortmentError, type Unit } from '../../solver/model/index.ts';

/** Has PieceInput's fields, so it can be solved as it is. */
export interface CutListPiece {
  width: number;
  height: number;
  quantity: number;
  label: string | null;
  canRotate: boolean | null;
}

/** The banding on each edge, by name. `top` and `bottom` run along the piece's width. */
export type Edges = Record<'top' | 'bottom' | 'left' | 'right', string | null>;

export interface CutListGroup {
  material: string | null;
  thickness: number | null;
  pieces: CutListPiece[];
  /** For each of the pieces, in their order; null for one with no banding. A layout's pieces may have no such field. */
  edges: (Edges | null)[];
}

export interface Stock {
  width: number;
  height: number;
  /** Null for no limit. */
  quantity: number | null;
  /** Of one sheet. */
  cost: number | null;
  label: string | null;
  material: string | null;
  thickness: number | null;
}

/** Name two of the three sides: a piece's `width` is its LENGTH if there is one, and its `height` is the other. */
export const COLUMN_ROLES = [
  'LENGTH',
  'WIDTH',
  'HEIGHT',
  'SIZE',
  'THICKNESS',
  'QUANTITY',
  'LABEL',
  'MATERIAL',
  'CAN_ROTATE',
  'GRAIN',
  'ENABLED',
  'UNIT',
  'KIND',
  'COST',
  'EDGE_TOP',
  'EDGE_BOTTOM',
  'EDGE_LEFT',
  'EDGE_RIGHT',
  'EDGES',
  'IGNORED',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What the caller says that a column holds. */
export interface ColumnChoice {
  /** Its heading, or its number from 1. */
  column: string;
  role: ColumnRole;
  /** Index into `tables`. Without it, a heading means every table that has it, and a number the main table. */
  table?: number | null;
}

export interface ListOptions {
  /** Columns that are not named here are read by their headings. */
  columns?: readonly ColumnChoice[] | null;
}

export interface ListColumn {
  /** From 1. */
  number: number;
  heading: string | null;
  role: ColumnRole;
  /** Its cells in the table's first few rows. */
  samples: string[];
}

export type TableKind = 'PIECES' | 'STOCK' | 'LEFT_OUT';

/** One table of a file, and how it was read. */
export interface ListTable {
  kind: TableKind;
  /** The line above it, or its sheet in a workbook. */
  title: string | null;
  /** Where it starts, as a spreadsheet numbers rows. */
  row: number;
  /** Those that have a heading or a cell. */
  columns: ListColumn[];
}

export interface StockList {
  stock: Stock[];
  /** Null if the file does not say. */
  unit: Unit | null;
  /** Rows that were left out or guessed at, by row number. */
  warnings: string[];
  /** Which column was read as what. */
  tables: ListTable[];
}

/** Its `stock` is what the same file lists, in a table of its own or by a type column. */
export interface CutList extends StockList {
  /** One for each material and thickness, in order of first appearance. Each goes on a sheet of its own. */
  groups: CutListGroup[];
}

/** The refusal of a file whose tables were found, so that the caller can offer to name their columns. */
export class ListError extends AssortmentError {
  readonly tables: ListTable[];

  constructor({ code, message, field }: AssortmentError, tables: ListTable[]) {
    super(code, message, field);
    this.tables = tables;
  }
}
