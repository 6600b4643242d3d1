import type { EdgeName } from '../api/types.ts';

/** One line of the pieces table. Numbers stay text until the form is read, so that typing is never disturbed. */
export interface PieceRow {
  id: number;
  label: string;
  width: string;
  height: string;
  quantity: string;
  /** Null follows the form's `allowRotation`. */
  canRotate: boolean | null;
  material: string;
  /** The banding on each edge that has any. */
  edges: Partial<Record<EdgeName, string>>;
}

export interface StockRow {
  id: number;
  label: string;
  width: string;
  height: string;
  quantity: string;
  cost: string;
  material: string;
  /** One length for all sides, or "left; right; bottom; top". Empty follows the form's `margin`. */
  margins: string;
}

export type Row = PieceRow | StockRow;

export const COLUMN_LABELS = {
  label: 'Label',
  width: 'Width',
  height: 'Height',
  quantity: 'Quantity',
  canRotate: 'May turn',
  cost: 'Price',
  material: 'Material',
  edges: 'Banding',
  margins: 'Margin',
} as const;
export type Column = keyof typeof COLUMN_LABELS;

export const MARGIN_SIDES = ['left', 'right', 'bottom', 'top'] as const;

let lastRowId = 0;

/** Keeps new rows clear of ids that were given out before a reload. */
export function reserveRowIds(ids: number[]): void {
  for (const id of ids) lastRowId = Math.max(lastRowId, id);
}

const EMPTY = { label: '', width: '', height: '', quantity: '', material: '' };

export const newPieceRow = (cells: Partial<PieceRow> = {}): PieceRow => ({
  ...EMPTY,
  canRotate: null,
  edges: {},
  ...cells,
  id: ++lastRowId,
});

export const newStockRow = (cells: Partial<StockRow> = {}): StockRow => ({
  ...EMPTY,
  cost: '',
  margins: '',
  ...cells,
  id: ++lastRowId,
});

export const isBlank = (row: Row): boolean => !(row.label + row.width + row.height + row.quantity).trim();

export const filled = <Kind extends Row>(rows: Kind[]): Kind[] => rows.filter((row) => !isBlank(row));

/** A table always ends in a blank row, which is how a row is added. */
export function endingInBlank<Kind extends Row>(rows: Kind[], newRow: () => Kind): Kind[] {
  const last = rows.at(-1);
  return last && isBlank(last) ? rows : [...rows, newRow()];
}

export const materialOf = (row: Row): string => row.material.trim();

/** In order of first appearance. "" is a material of its own. */
export const materialsOf = (rows: Row[]): string[] => [...new Set(filled(rows).map(materialOf))];

export const countCopies = (rows: PieceRow[]): number =>
  filled(rows).reduce((sum, row) => sum + Math.max(1, Number.parseInt(row.quantity, 10) || 1), 0);
