// Brings stock and pieces to one unit. Safe in a browser.
import { AssortmentError, type Unit } from '../../solver/model/index.ts';
import { convert, convertSafely } from './units.ts';

interface Size {
  width: number;
  height: number;
  thickness?: number | null;
}

const SMALLER: Partial<Record<Unit, Unit>> = { M: 'MM', CM: 'MM', FT: 'IN' };

const THICKEST: Partial<Record<Unit, number>> = { M: 0.1, CM: 10, FT: 0.2 };
const LONGEST_METRES = 20;

const longestSide = (sizes: readonly Size[]): number =>
  sizes.reduce((most, { width, height }) => Math.max(most, width, height), 0);

/** For pieces that name no unit: that of the stock, or a smaller one if they would not fit, as with sheets in feet. */
export function unitBeside(
  groups: readonly { pieces: readonly Size[] }[],
  sources: readonly { stock: readonly Size[]; unit?: Unit | null }[],
): Unit | null {
  const { stock = [], unit } = sources.find((source) => source.unit) ?? {};
  if (!unit) return null;
  const fits = longestSide(groups.flatMap(({ pieces }) => pieces)) <= longestSide(stock);
  return fits ? unit : (SMALLER[unit] ?? unit);
}

export const assumedUnit = (unit: Unit): string =>
  `The pieces name no unit, and were taken to be in ${unit.toLowerCase()} to suit the stock.`;

export const isOversize = (sheet: Size, unit: Unit): boolean =>
  convert(longestSide([sheet]), unit, 'M') > LONGEST_METRES && unit !== 'MM';

/** A bare thickness beside sides in metres, centimetres or feet is often in millimetres or inches. */
export function thicknessIn(
  thickness: number | null | undefined,
  from: Unit | null,
  to: Unit | null,
): number | null {
  if (!thickness || !from || !to) return thickness ?? null;
  const written = thickness > (THICKEST[from] ?? thickness) ? (SMALLER[from] ?? from) : from;
  return written === to ? thickness : Number(convert(thickness, written, to).toFixed(5));
}

export function stockInUnit<Sheet extends Size>(sheet: Sheet, from: Unit | null, to: Unit | null): Sheet {
  if (!from || !to) return sheet;
  if ((from === 'PX') !== (to === 'PX')) {
    const message = `The stock is in ${from.toLowerCase()}, which cannot be converted to ${to.toLowerCase()}.`;
    throw new AssortmentError('BAD_INPUT', message);
  }
  const [width, height] = [sheet.width, sheet.height].map((side) => convertSafely('stock', side, from, to));
  return { ...sheet, width, height, thickness: thicknessIn(sheet.thickness, from, to) };
}
