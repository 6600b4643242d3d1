import type { Sheet } from '../sheets.ts';
import { formatDecimal, type Size } from '../wording.ts';

/** Without the float noise of a sum, so that neighbours share their corners exactly. */
export const exact = (length: number): number => Number(formatDecimal(length));

export interface Spread extends Size {
  /** Between two sheets. */
  gap: number;
  /** Each with the position of its left edge. */
  places: { sheet: Sheet; x: number }[];
}

/** Sheets at full size in a row from the origin, for files in real units. */
export function spreadOut(sheets: readonly Sheet[]): Spread {
  const longest = sheets.reduce((most, { width, height }) => Math.max(most, width, height), 0);
  const gap = Number((longest / 10).toPrecision(1));
  let next = 0;
  const places = sheets.map((sheet) => {
    const x = next;
    next = exact(x + sheet.width + gap);
    return { sheet, x };
  });
  return {
    places,
    gap,
    width: exact(next - gap),
    height: sheets.reduce((most, { height }) => Math.max(most, height), 0),
  };
}
