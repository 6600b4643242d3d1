// A rough reading of a table's sizes, to tell what it lists before its numbers and units are settled.
import { type Columns, hasFullSize, sizeCellsOf } from '../columns/columns.ts';
import { cellAt, type Row } from '../grid.ts';
import { readCount, readLength, roughValues, splitSize } from '../numbers.ts';

export interface Outline {
  long: number;
  short: number;
  quantity: number;
  label: string;
}

export function outlinesOf({ body, columns }: { body: Row[]; columns: Columns }): Outline[] {
  return body
    .filter((row) => hasFullSize(row, columns))
    .map((row) => {
      const lengths = sizeCellsOf(row, columns)
        .flatMap(splitSize)
        .flatMap((text) => readLength(text) ?? []);
      const [long, short] = roughValues(lengths).sort((a, b) => b - a);
      const quantity = readCount(cellAt(row, columns.quantity))?.['.'] ?? 1;
      return { long, short, quantity, label: cellAt(row, columns.label) };
    });
}

/** As sheets are sold: large in millimetres, or in whole feet as inches. */
export const isFullSheet = ({ long, short }: Outline): boolean =>
  (long >= 1500 && short >= 1200) ||
  (/^(48|49|60)$/.test(String(short)) && /^(60|96|97|120)$/.test(String(long)));

/** Whether the largest of some sheets holds each of the pieces, and is larger than any. */
export function holdsAll(sheets: Outline[], pieces: Outline[]): boolean {
  const most = (outlines: Outline[], measure: (outline: Outline) => number): number =>
    outlines.reduce((largest, outline) => Math.max(largest, measure(outline)), 0);
  const excess = (measure: (outline: Outline) => number): number =>
    most(sheets, measure) - most(pieces, measure);
  return (
    excess(({ long }) => long) >= 0 &&
    excess(({ short }) => short) >= 0 &&
    excess(({ long, short }) => long * short) > 0
  );
}
