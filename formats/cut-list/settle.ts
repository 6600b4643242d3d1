// Turns entries into numbers. Those of one list share a decimal mark and a unit.
import { LIMITS, type Unit } from '../../solver/model/index.ts';
import { findDecimalMark, worth } from './decimal-mark.ts';
import type { Entry } from './entries.ts';
import type { Separator } from './grid.ts';
import type { Length } from './lengths.ts';
import { findUnit, type ListUnit, writtenUnit } from './list-unit.ts';
import { cellError, type Warnings } from './messages.ts';
import type { DecimalMark } from './numbers.ts';
import { convert } from './units.ts';

/** What the rest of the file tells of some entries. */
export interface Context {
  separator?: Separator;
  /** As a title or a note gives it: "All sizes in mm". */
  notedUnit?: Unit;
  /** Further entries, which may show the decimal mark. */
  others?: Entry[];
}

export interface Settled {
  entry: Entry;
  width: number;
  height: number;
  thickness: number | null;
  quantity: number | null;
}

function sideOf(side: Length, entry: Entry, mark: DecimalMark, { unit, unitOf }: ListUnit): number {
  const from = unitOf(side, entry);
  const value = from && unit ? convert(worth(side, mark), from, unit) : worth(side, mark);
  if (!(value > 0)) throw cellError(side, 'must be greater than 0.');
  if (value <= LIMITS.length) return value;
  throw cellError(side, `is above the limit of ${LIMITS.length.toLocaleString('en-US')}.`, 'LIMIT_EXCEEDED');
}

export function thicknessOf({ thickness }: Entry, { unit }: Pick<ListUnit, 'unit'>): number | null {
  if (!thickness) return null;
  // No sheet is a thousand thick, so "1.125" is always the smaller reading.
  const value = Math.min(...Object.values(thickness.readings));
  if (!Number.isFinite(value)) throw cellError(thickness, 'is not a length.');
  const from = writtenUnit(thickness);
  return (from && unit && convert(value, from, unit)) || value || null;
}

function quantityOf({ quantity }: Entry, mark: DecimalMark): number | null {
  if (!quantity) return null;
  const value = worth(quantity, mark);
  if (value > LIMITS.planPieces) {
    throw cellError(
      quantity,
      `is above the limit of ${LIMITS.planPieces.toLocaleString('en-US')}.`,
      'LIMIT_EXCEEDED',
    );
  }
  if (!Number.isInteger(value)) throw cellError(quantity, 'is not a whole number.');
  return value;
}

export function settle(
  entries: Entry[],
  { separator, notedUnit, others = [] }: Context,
  warnings: Warnings,
): { rows: Settled[]; unit: Unit | null } {
  const mark = findDecimalMark(entries, others, separator, warnings);
  const listUnit = findUnit(entries, notedUnit, warnings);
  const rows = entries.flatMap((entry): Settled[] => {
    const quantity = quantityOf(entry, mark);
    if (quantity === 0) {
      warnings.add('left out, as its quantity is 0.', entry.row);
      return [];
    }
    const [width, height] = [entry.width, entry.height].map((side) => sideOf(side, entry, mark, listUnit));
    const thickness = thicknessOf(entry, listUnit);
    if ((listUnit.unit || !entry.thickness?.statedUnit) && thickness && thickness > Math.min(width, height))
      warnings.add('the thickness is greater than a side. Check which column is which.', entry.row);
    return [{ entry, width, height, thickness, quantity }];
  });
  return { rows, unit: listUnit.unit };
}
