// Brings stock and pieces to one unit. Safe in a browser.
import { AssortmentError, type Unit } from '../../solver/model/index.ts';
import { convert, convertSafely } from './units.ts';

interface Size {
  width: number;
  height: number;
  thickness?: number | null;
}

const SMALLER: Partial<Record<Unit, Unit>> = { M: 'MM', CM: 'MM', FT: 'IN' };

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

export function stockInUnit<Sheet extends Size>(
  sheet: Sheet,
  from: Unit | null | undefined,
  to: Unit | null,
): Sheet {
  if (!from || !to || from === to) return sheet;
  if (from === 'PX' || to === 'PX') {
    const message = `The stock is in ${from.toLowerCase()}, which cannot be converted to ${to.toLowerCase()}.`;
    throw new AssortmentError('BAD_INPUT', message);
  }
  const [width, height] = [sheet.width, sheet.height].map((side) => convertSafely('stock', side, from, to));
  const thickness = sheet.thickness && Number(convert(sheet.thickness, from, to).toFixed(5));
  return { ...sheet, width, height, thickness };
}
