import { LIMITS } from '../../solver/model/index.ts';
import { edgesAt } from './banding.ts';
import { type Columns, sizeColumnsOf } from './columns/columns.ts';
import type { Column } from './columns/heading.ts';
import { type GrainDirection, readGrain, readTurning } from './flags.ts';
import { cellAt, isUnsaid, type Row } from './grid.ts';
import { type Figure, type Lengths, lengthsAt, settled, spotOf } from './lengths.ts';
import { cellError, quote, shorten, type Warnings } from './messages.ts';
import { readCount, readPrice, withoutRemark } from './numbers.ts';
import type { Reading } from './tables/reading.ts';
import type { Edges } from './types.ts';
import { FREE_OF_CHARGE, UNLIMITED_WORDS } from './vocabulary/cells.ts';
import { fold } from './vocabulary/words.ts';

/** A row that is a piece or stock, before its numbers and units are settled. */
export interface Entry extends Lengths {
  row: number;
  quantity?: Figure;
  label: string | null;
  /** Its name, then whatever else tells it from others. */
  material: string[];
  canRotate: boolean | null;
  grain?: GrainDirection;
  edges: Edges | null;
  cost?: Figure;
}

function quantityAt(row: Row, column: Column | undefined, isStock: boolean): Figure | undefined {
  const spot = column && spotOf(row, column);
  if (!spot?.text || (isStock && (isUnsaid(spot.text) || UNLIMITED_WORDS.has(fold(spot.text)))))
    return undefined;
  const readings = readCount(spot.text);
  if (!readings || !column) throw cellError(spot, 'is not a quantity.');
  return { ...spot, readings: settled(readings, row, column) };
}

/** packingsolver writes -1 for no cost. */
function costAt(row: Row, column: Column | undefined): Figure | undefined {
  const spot = column && spotOf(row, column);
  if (!spot || isUnsaid(spot.text) || spot.text === '-1') return undefined;
  const readings = readPrice(FREE_OF_CHARGE.has(fold(spot.text)) ? '0' : spot.text);
  if (!readings || !column) throw cellError(spot, 'is not a price.');
  return { ...spot, readings: settled(readings, row, column) };
}

function labelAt(row: Row, column: Column | undefined, warnings: Warnings): string | null {
  const text = cellAt(row, column);
  const label = shorten(text, LIMITS.characters);
  if (label !== text) warnings.add(`the label was cut to ${LIMITS.characters} characters.`, row.number);
  return label || null;
}

/** A piece turns only if no column forbids it. */
function turningAt(
  row: Row,
  { rotate, grain }: Columns,
  warnings: Warnings,
): Pick<Entry, 'canRotate' | 'grain'> {
  const mayTurn = rotate ? readTurning(spotOf(row, rotate), warnings) : null;
  const hasGrain = grain ? readGrain(spotOf(row, grain)) : null;
  const verdicts = [
    ...(mayTurn === null ? [] : [typeof mayTurn === 'boolean' && mayTurn !== rotate?.isNegated]),
    ...(hasGrain === null ? [] : [Boolean(hasGrain) === grain?.isNegated]),
  ];
  return {
    canRotate: verdicts.length ? verdicts.every(Boolean) : null,
    grain: [hasGrain, mayTurn].find((value) => typeof value === 'string'),
  };
}

export function readEntry(
  row: Row,
  { columns, header }: Reading,
  isStock: boolean,
  warnings: Warnings,
): Entry {
  const lengths = lengthsAt(row, columns, warnings);
  for (const column of [...sizeColumnsOf(row, columns).columns, columns.thickness, columns.quantity]) {
    const text = cellAt(row, column);
    const read = withoutRemark(text);
    if (read !== text) warnings.add(`${quote(text)} was read as ${quote(read)}.`, row.number);
  }
  const quantity = quantityAt(row, columns.quantity, isStock);
  // A line of free text need not give one.
  if (!quantity && !isStock && columns.quantity && (header || !columns.quantity.text))
    warnings.add('the quantity is empty, and was taken as 1.', row.number);
  return {
    row: row.number,
    ...lengths,
    quantity,
    label: labelAt(row, columns.label, warnings),
    material: columns.materials.map((column) => cellAt(row, column)),
    ...turningAt(row, columns, warnings),
    edges: isStock ? null : edgesAt(row, columns.banding, lengths, warnings),
    cost: isStock ? costAt(row, columns.cost) : undefined,
  };
}
