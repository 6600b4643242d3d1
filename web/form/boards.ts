import type { Unit } from '../api/types.ts';
import { lengthText, readTypedLength } from './numbers.ts';
import { newStockRow, type StockRow } from './rows.ts';

type Board = { name: string; width: string; height: string };

const board = (width: number, height: number, mark: 'mm' | "'"): Board => ({
  name: mark === 'mm' ? `${width} × ${height}` : `${height}' × ${width}'`,
  width: `${width}${mark}`,
  height: `${height}${mark}`,
});

const METRIC = [
  board(2440, 1220, 'mm'),
  board(2500, 1250, 'mm'),
  board(2800, 2070, 'mm'),
  board(1525, 1525, 'mm'),
];
const IMPERIAL = [board(8, 4, "'"), board(10, 4, "'"), board(5, 5, "'"), board(4, 4, "'"), board(4, 2, "'")];

export const isImperial = (unit: Unit | '' | null): boolean => unit === 'IN' || unit === 'FT';

/** The commonest first. */
export const commonBoards = (unit: Unit | ''): Board[] =>
  unit === 'PX' ? [] : isImperial(unit) ? IMPERIAL : METRIC;

/** A form with no unit is taken to be in millimetres. */
function inUnit(typed: string, unit: Unit | ''): string {
  const length = readTypedLength('stock', typed, unit || 'MM');
  return typeof length === 'number' ? lengthText(length, unit) : '';
}

export const boardRow = ({ width, height }: Board, unit: Unit | ''): StockRow =>
  newStockRow({ width: inUnit(width, unit), height: inUnit(height, unit) });

export const usualStock = (unit: Unit | ''): StockRow[] =>
  commonBoards(unit)
    .slice(0, 1)
    .map((first) => boardRow(first, unit));

/** A table saw's blade. */
export const usualKerf = (unit: Unit | ''): string =>
  unit === 'FT' ? '1/8"' : inUnit(unit === 'IN' ? '1/8"' : '3.2 mm', unit);
