import type { Row } from '../grid.ts';
import { cellAt } from '../grid.ts';
import { quote } from '../messages.ts';
import { isLength, isSize } from '../numbers.ts';
import type { Banding } from './edges.ts';
import type { Axis, Column, Headed, Role } from './heading.ts';

/** Where a row's lengths are. */
export interface SizeColumns {
  columns: (Column & { axes?: Axis[] })[];
  /** Of the lengths in the order in which they are written, as far as the headings tell. */
  axes: Axis[];
  /** Whether a cell may hold several, as in "720 x 560". If not, the columns are our width and height. */
  isJoined: boolean;
}

/** What each column of a table holds. */
export interface Columns {
  /** The best first. A row that leaves those cells empty is read from the next. None if the table has no sizes. */
  sizes: SizeColumns[];
  thickness?: Column;
  /** Whether the thickness is just a third axis, as in a model's bounding boxes: any of the three may be the thin one. */
  isBox?: boolean;
  quantity?: Column;
  label?: Column;
  /** The first names the material. The others, such as its type, only tell materials apart. */
  materials: Column[];
  rotate?: Column;
  grain?: Column;
  enabled?: Column;
  unit?: Column;
  /** Those that may say that a row is stock or hardware. */
  kinds: Headed[];
  cost?: Column;
  banding: Banding;
  /** How many cells a row should have. */
  count: number;
}

export const columnAt = (index: number, text = ''): Column => ({
  index,
  text,
  name: `column ${text ? quote(text) : index + 1}`,
});

export const byRank = (headings: Headed[]): Headed[] => headings.toSorted((a, b) => b.rank - a.rank);

export const withRole = (headings: Headed[], role: Role): Headed[] =>
  byRank(headings.filter((heading) => heading.role === role));

/** The best columns in which this row has a size. */
export const sizeColumnsOf = (row: Row, { sizes }: Columns): SizeColumns =>
  sizes.find((size) => size.columns.some((column) => cellAt(row, column))) ?? sizes[0];

export const sizeCellsOf = (row: Row, columns: Columns): string[] =>
  sizeColumnsOf(row, columns).columns.map((column) => cellAt(row, column));

export const isMeasure = (cell: string): boolean => isLength(cell) || isSize(cell);

export function hasFullSize(row: Row, columns: Columns): boolean {
  const cells = sizeCellsOf(row, columns);
  return cells.some(isSize) || cells.filter(isLength).length >= 2;
}

/** Which two axes are our width and height, by preference. A third one is the thickness. */
const SIDES: [Axis, Axis][] = [
  ['length', 'width'],
  ['width', 'height'],
  ['length', 'height'],
  ['length', 'depth'],
  ['width', 'depth'],
  ['height', 'depth'],
];

/** `required` are axes that must be sides. */
export function assignAxes(
  axes: readonly Axis[],
  required: readonly Axis[] = [],
): { width: Axis; height: Axis; thickness?: Axis } | undefined {
  const sides = SIDES.find(
    (pair) =>
      pair.every((axis) => axes.includes(axis)) &&
      (required.length > 2 || required.every((axis) => pair.includes(axis))),
  );
  if (!sides) return undefined;
  const spare = (['thickness', 'depth', 'height'] as const).find(
    (axis) => axes.includes(axis) && !sides.includes(axis),
  );
  return { width: sides[0], height: sides[1], thickness: spare };
}
