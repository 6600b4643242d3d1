// A rough reading of a table's sizes, to tell what it lists before its numbers and units are settled.
import { type Columns, hasFullSize, sizeColumnsOf } from '../columns/columns.ts';
import { cellAt, type Row } from '../grid.ts';
import { readCount, readLength, roughValues, splitSize } from '../numbers.ts';
import { convert } from '../units.ts';

export interface Outline {
  /** As they are written. */
  long: number;
  short: number;
  /** The millimetres in their unit, if that is known. */
  scale?: number;
  quantity: number;
  label: string;
}

function outlineOf(row: Row, columns: Columns): Outline {
  const sizeColumns = sizeColumnsOf(row, columns).columns;
  const lengths = sizeColumns
    .flatMap((column) => splitSize(cellAt(row, column)))
    .flatMap((text) => readLength(text) ?? []);
  const values = roughValues(lengths);
  const [long, short] = values.toSorted((a, b) => b - a);
  const unit =
    lengths[values.indexOf(long)].unit ??
    lengths[values.lastIndexOf(short)].unit ??
    sizeColumns[0].unit ??
    (lengths.some(({ isFraction }) => isFraction) ? 'IN' : undefined);
  const quantity = readCount(cellAt(row, columns.quantity))?.['.'] ?? 1;
  return {
    long,
    short,
    scale: (unit && convert(1, unit, 'MM')) || undefined,
    quantity,
    label: cellAt(row, columns.label),
  };
}

export const outlinesOf = ({ body, columns }: { body: Row[]; columns: Columns }): Outline[] =>
  body.filter((row) => hasFullSize(row, columns)).map((row) => outlineOf(row, columns));

/** As sheets are sold: large in millimetres, or in whole feet as inches. */
export const isFullSheet = ({ long, short, scale = 1 }: Outline): boolean =>
  (long * scale >= 1500 && short * scale >= 1200) ||
  ([48, 49, 60].includes(short) && [60, 96, 97, 120].includes(long));

/** Whether the largest of some sheets holds each of the pieces, and is larger than any. */
export function holdsAll(sheets: Outline[], pieces: Outline[]): boolean {
  const isScaled = [sheets, pieces].every((outlines) => outlines.every(({ scale }) => scale));
  const most = (outlines: Outline[], measure: (long: number, short: number) => number): number =>
    outlines.reduce(
      (largest, { long, short, scale = 1 }) =>
        Math.max(largest, isScaled ? measure(long * scale, short * scale) : measure(long, short)),
      0,
    );
  const excess = (measure: (long: number, short: number) => number): number =>
    most(sheets, measure) - most(pieces, measure);
  return (
    excess((long) => long) >= 0 &&
    excess((_, short) => short) >= 0 &&
    excess((long, short) => long * short) > 0
  );
}
