import type { Unit } from '../../solver/model/index.ts';
import { LIMITS } from '../../solver/model/index.ts';
import { assignAxes, type Column, type Columns, columnsOfSize, type SizeColumns } from './columns/columns.ts';
import { type GrainDirection, readFlag, readGrain } from './flags.ts';
import { cellError, type Spot, type Warnings } from './messages.ts';
import { type Readings, readCount, readLength, splitSize, type WrittenLength } from './numbers.ts';
import { cellAt, type Row } from './table.ts';
import { unitNamed } from './units.ts';

/** A number as it was written. What it is worth depends on the list's decimal mark. */
export interface Figure extends Spot {
  readings: Readings;
}

export interface Length extends Figure, WrittenLength {
  /** What its column or its row says, which holds unless the cell has a unit of its own. */
  statedUnit?: Unit;
}

/** A row that is a piece, before its numbers and units are settled. */
export interface Entry {
  row: number;
  width: Length;
  height: Length;
  thickness?: Length;
  quantity?: Figure;
  label: string | null;
  /** Its name, then whatever else tells it from others. */
  material: string[];
  canRotate: boolean | null;
  grain?: GrainDirection;
}

const LOOKS_LIKE_DATE = /^\d{1,4}([-./])\w{1,3}\1\d{2,4}\b|^\d{1,2}[-. ]+\p{L}{3}$|^\p{L}{3}[-. ]+\d{2}$/u;

export const spotOf = (row: Row, column: Column): Spot => ({
  row: row.number,
  column: column.name,
  text: cellAt(row, column),
});

/** A workbook's own numbers need no guess at their decimal mark, and say nothing about that of its text. */
function settled(readings: Readings, row: Row, column: Column): Readings {
  return row.numeric?.has(column.index) ? { '.': readings['.'], ',': readings['.'] } : readings;
}

function lengthAt(row: Row, column: Column, text = cellAt(row, column)): Length {
  const spot = { ...spotOf(row, column), text };
  const length = readLength(text);
  if (length)
    return { ...spot, ...length, readings: settled(length.readings, row, column), statedUnit: column.unit };
  if (LOOKS_LIKE_DATE.test(text)) {
    throw cellError(
      spot,
      'is a date. Spreadsheets turn sizes such as 3/4 and 1.5 into dates; format the column as text.',
    );
  }
  throw cellError(spot, /^[-−]\d/.test(text) ? 'is negative.' : 'is not a length.');
}

function lengthsAt(row: Row, size: SizeColumns): Pick<Entry, 'width' | 'height' | 'thickness'> {
  if (!('joined' in size)) return { width: lengthAt(row, size.width), height: lengthAt(row, size.height) };
  const parts = splitSize(cellAt(row, size.joined));
  if (parts.length < 2 || parts.length > 3 || !parts.every(readLength)) {
    throw cellError(spotOf(row, size.joined), 'is not a size such as "720 x 560".');
  }
  const lengths = parts.map((part) => lengthAt(row, size.joined, part));
  // In "720 x 560 mm" the unit holds for both. In "72 x 56 x 18 mm" it may be the thickness's alone, but seldom is.
  const shared = lengths.at(-1)?.unit;
  if (shared && lengths.slice(0, -1).every(({ unit }) => !unit)) {
    for (const length of lengths) length.statedUnit = shared;
  }
  const axes = size.axes.length === lengths.length ? assignAxes(size.axes) : undefined;
  if (axes) {
    const [width, height, thickness] = [axes.width, axes.height, axes.thickness].map(
      (axis) => lengths[size.axes.indexOf(axis ?? axes.width)],
    );
    return { width, height, thickness: axes.thickness && thickness };
  }
  if (lengths.length === 2) return { width: lengths[0], height: lengths[1] };
  const values = lengths.map(({ readings, unit }) =>
    unit && unit !== lengths[0].unit ? 0 : Math.max(...Object.values(readings)),
  );
  const [thickness] = lengths.splice(values.lastIndexOf(Math.min(...values)), 1);
  return { width: lengths[0], height: lengths[1], thickness };
}

function quantityAt(row: Row, column: Column | undefined, warnings: Warnings): Figure | undefined {
  if (!column) return undefined;
  const spot = spotOf(row, column);
  if (!spot.text) {
    warnings.add('the quantity is empty, and was taken as 1.', row.number);
    return undefined;
  }
  const readings = readCount(spot.text);
  if (!readings) throw cellError(spot, 'is not a quantity.');
  return { ...spot, readings: settled(readings, row, column) };
}

function labelAt(row: Row, column: Column | undefined, warnings: Warnings): string | null {
  const characters = [...cellAt(row, column)];
  if (characters.length <= LIMITS.characters) return characters.join('') || null;
  warnings.add(`the label was cut to ${LIMITS.characters} characters.`, row.number);
  return `${characters.slice(0, LIMITS.characters - 1).join('')}…`;
}

/** A piece turns only if no column forbids it. */
function turningAt(row: Row, { rotate, grain }: Columns): Pick<Entry, 'canRotate' | 'grain'> {
  const mayTurn = rotate ? readFlag(spotOf(row, rotate)) : null;
  const hasGrain = grain ? readGrain(spotOf(row, grain)) : null;
  const verdicts = [
    ...(mayTurn === null ? [] : [mayTurn !== rotate?.isNegated]),
    ...(hasGrain === null ? [] : [Boolean(hasGrain) === grain?.isNegated]),
  ];
  return {
    canRotate: verdicts.length ? verdicts.every(Boolean) : null,
    grain: typeof hasGrain === 'string' ? hasGrain : undefined,
  };
}

/** The best columns in which this row has a size. */
export const sizeColumnsOf = (row: Row, { sizes }: Columns): SizeColumns =>
  sizes.find((size) => columnsOfSize(size).some((column) => cellAt(row, column))) ?? sizes[0];

export function readEntry(row: Row, columns: Columns, warnings: Warnings): Entry {
  const size = sizeColumnsOf(row, columns);
  if (size !== columns.sizes[0])
    warnings.add('the raw size is empty, so the finished size was read.', row.number);
  const lengths = lengthsAt(row, size);
  const rowUnit = unitNamed(cellAt(row, columns.unit));
  for (const length of Object.values(lengths)) if (length && rowUnit) length.statedUnit = rowUnit;
  if (columns.thickness && !/^[-–—]*$/.test(cellAt(row, columns.thickness))) {
    lengths.thickness = lengthAt(row, columns.thickness);
    lengths.thickness.statedUnit ??= rowUnit;
  }
  return {
    row: row.number,
    ...lengths,
    quantity: quantityAt(row, columns.quantity, warnings),
    label: labelAt(row, columns.label, warnings),
    material: columns.materials.map((column) => cellAt(row, column)),
    ...turningAt(row, columns),
  };
}
