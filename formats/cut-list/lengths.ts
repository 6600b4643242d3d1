import type { Unit } from '../../solver/model/index.ts';
import { assignAxes, type Columns, type SizeColumns, sizeColumnsOf } from './columns/columns.ts';
import type { Column } from './columns/heading.ts';
import { cellAt, isUnsaid, type Row } from './grid.ts';
import { cellError, type Spot, type Warnings } from './messages.ts';
import { type Readings, readLength, roughValues, splitSize, type WrittenLength } from './numbers.ts';
import { convert, unitNamed } from './units.ts';

/** A number as it was written. What it is worth depends on the list's decimal mark. */
export interface Figure extends Spot {
  readings: Readings;
}

export interface Length extends Figure, WrittenLength {
  /** What its column or its row says, which holds unless the cell has a unit of its own. */
  statedUnit?: Unit;
}

export interface Lengths {
  width: Length;
  height: Length;
  thickness?: Length;
}

/** A third length this many times a side is no thickness, not even in millimetres beside centimetres. */
const FAR_THICKER = 4;

const LOOKS_LIKE_DATE = /^\d{1,4}([-./])\w{1,3}\1\d{2,4}\b|^\d{1,2}[-. ]+\p{L}{3}$|^\p{L}{3}[-. ]+\d{2}$/u;

export const spotOf = (row: Row, column: Column): Spot => ({
  row: row.number,
  column: column.name,
  text: cellAt(row, column),
});

/** A workbook's own numbers need no guess at their decimal mark, and say nothing about that of its text. */
export function settled(readings: Readings, row: Row, column: Column): Readings {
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

/** The lengths of "720 x 560 mm". The last unit holds for all; it may be a thickness's alone, but seldom is. */
function factorsAt(row: Row, column: Column, isAlone: boolean): Length[] {
  const parts = splitSize(cellAt(row, column));
  if (parts.length === 1 && !isAlone) return [lengthAt(row, column)];
  if (parts.length < 2 || parts.length > 3 || !parts.every(readLength))
    throw cellError(spotOf(row, column), 'is not a size such as "720 x 560".');
  const lengths = parts.map((part) => lengthAt(row, column, part));
  const shared = lengths.at(-1)?.unit;
  if (shared && lengths.slice(0, -1).every(({ unit }) => !unit)) {
    for (const length of lengths) length.statedUnit = shared;
  }
  return lengths;
}

/** Of three lengths the smallest is the thickness, and the others keep their order. */
function withThinnest(lengths: Length[]): Lengths {
  const units = lengths.map(({ unit, statedUnit }) => unit ?? statedUnit);
  const values = roughValues(lengths).map((value, at) => {
    const [own, first] = [units[at], units[0]];
    if (own && first) return convert(value, own, first) || value;
    // In "72 x 56 x 18 mm", the one with a unit of its own is the thickness.
    return own && at === 2 ? 0 : value;
  });
  const thinnest = values.lastIndexOf(Math.min(...values));
  const [width, height] = lengths.toSpliced(thinnest, 1);
  return { width, height, thickness: lengths[thinnest] };
}

function sizeAt(row: Row, { columns, axes, isJoined }: SizeColumns): Lengths {
  if (!isJoined) return { width: lengthAt(row, columns[0]), height: lengthAt(row, columns[1]) };
  const filled = columns.filter((column, at) => at < 2 || cellAt(row, column));
  const lengths = filled.flatMap((column) => factorsAt(row, column, columns.length === 1));
  if (lengths.length > 3)
    throw cellError(spotOf(row, columns[columns.length - 1]), 'makes more than three lengths.');
  const sides = axes.length === lengths.length ? assignAxes(axes) : undefined;
  if (!sides) return lengths.length === 2 ? { width: lengths[0], height: lengths[1] } : withThinnest(lengths);
  const [width, height] = [sides.width, sides.height].map((axis) => lengths[axes.indexOf(axis)]);
  return { width, height, thickness: lengths.find((length) => length !== width && length !== height) };
}

export function lengthsAt(row: Row, columns: Columns, warnings: Warnings): Lengths {
  const size = sizeColumnsOf(row, columns);
  if (size !== columns.sizes[0])
    warnings.add('the raw size is empty, so the finished size was read.', row.number);
  const lengths = sizeAt(row, size);
  const rowUnit = unitNamed(cellAt(row, columns.unit));
  for (const length of Object.values(lengths)) if (length && rowUnit) length.statedUnit = rowUnit;
  const hasOwn = columns.thickness && !isUnsaid(cellAt(row, columns.thickness));
  const thickness = hasOwn && columns.thickness ? lengthAt(row, columns.thickness) : lengths.thickness;
  if (!thickness) return lengths;
  thickness.statedUnit ??= rowUnit;
  const box = [lengths.width, lengths.height, thickness];
  const values = (hasOwn ? columns.isBox : !size.axes.includes('thickness')) ? roughValues(box) : [];
  const turned = values[2] > FAR_THICKER * Math.min(...values) && withThinnest(box);
  if (!turned || turned.thickness === thickness) return { ...lengths, thickness };
  warnings.add('the smallest of the three lengths was read as the thickness.', row.number);
  return turned;
}
