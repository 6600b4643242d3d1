import type { Unit } from '../../solver/model/index.ts';
import type { Entry } from './entries.ts';
import type { Length } from './lengths.ts';
import { cellError, type Warnings } from './messages.ts';

/** Every later one converts to an earlier one without a repeating decimal, feet and inches included. */
const BY_PREFERENCE: Unit[] = ['MM', 'CM', 'M', 'IN', 'FT', 'PX'];

const isImperial = (unit: Unit): boolean => unit === 'IN' || unit === 'FT';
const lower = (unit: Unit): string => unit.toLowerCase();

export interface ListUnit {
  /** What all sizes are given in. */
  unit: Unit | null;
  /** What a side was written in. */
  unitOf(side: Length, entry: Entry): Unit | undefined;
}

/** A length's own unit, its column's, or inches for a fraction. */
export const writtenUnit = (length: Length, noted?: Unit): Unit | undefined =>
  length.unit ?? length.statedUnit ?? noted ?? (length.isFraction ? 'IN' : undefined);

export function findUnit(entries: Entry[], noted: Unit | undefined, warnings: Warnings): ListUnit {
  const sides = entries.flatMap(({ width, height }) => [width, height]);
  const present = new Set(sides.map((side) => writtenUnit(side, noted)));
  const units = BY_PREFERENCE.filter((unit) => present.has(unit));
  if (!units.length) {
    // Sides in centimetres often go with a thickness in millimetres, but only sides in inches with one in inches.
    const inInches = entries.find(({ thickness }) => thickness && writtenUnit(thickness) === 'IN');
    if (inInches) warnings.add('the thickness is in inches, so all sizes were taken to be.', inInches.row);
    return { unit: inInches ? 'IN' : null, unitOf: () => undefined };
  }
  const inPixels = sides.find((side) => writtenUnit(side, noted) === 'PX');
  if (inPixels && units.length > 1)
    throw cellError(inPixels, `is in pixels, which cannot be converted to ${lower(units[0])}.`);

  const { statedUnit } = sides[0];
  const isStatedExact =
    statedUnit && !isImperial(statedUnit) && sides.every((side) => side.statedUnit === statedUnit);
  const unit = isStatedExact && present.has(statedUnit) ? statedUnit : units[0];
  const isOneSystem = units.length === 1 || units.every(isImperial);
  const isAnyNamed = sides.some((side) => side.unit ?? side.statedUnit);

  const unitOf = (side: Length, { width, height, row }: Entry): Unit => {
    const written = writtenUnit(side, noted);
    if (written) {
      if (written !== unit && !isOneSystem)
        warnings.add(`${lower(written)} was converted to ${lower(unit)}.`, row);
      return written;
    }
    const assumed = isOneSystem ? unit : writtenUnit(side === width ? height : width, noted);
    if (!assumed)
      throw cellError(
        side,
        `has no unit, and the list mixes ${units.map(lower).join(' and ')}. Give it one.`,
      );
    // Whole inches among fractions are no guess.
    if (isAnyNamed) warnings.add(`a size with no unit was taken as ${lower(assumed)}.`, row);
    return assumed;
  };
  return { unit, unitOf };
}
