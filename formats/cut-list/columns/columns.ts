import type { Unit } from '../../../solver/model/index.ts';
import type { Axis } from './heading.ts';

export interface Column {
  index: number;
  /** For messages: `column "Width"`, `column 2`. */
  name: string;
  unit?: Unit;
  isNegated?: boolean;
}

/** Where a row's lengths are: in one cell, such as "720 x 560", or in one each. */
export type SizeColumns = { joined: Column; axes: Axis[] } | { width: Column; height: Column };

/** What each column of a table holds. */
export interface Columns {
  /** The best first. A row that leaves those cells empty is read from the next. */
  sizes: SizeColumns[];
  thickness?: Column;
  quantity?: Column;
  label?: Column;
  /** The first names the material. The others, such as its type, only tell materials apart. */
  materials: Column[];
  rotate?: Column;
  grain?: Column;
  enabled?: Column;
  unit?: Column;
  /** How many cells a row should have. */
  count: number;
}

export const columnsOfSize = (size: SizeColumns): Column[] =>
  'joined' in size ? [size.joined] : [size.width, size.height];

/** Which two axes are our width and height, by preference. A third one is the thickness. */
const SIDES: [Axis, Axis][] = [
  ['length', 'width'],
  ['width', 'height'],
  ['length', 'height'],
  ['length', 'depth'],
  ['width', 'depth'],
  ['height', 'depth'],
];

export function assignAxes(
  axes: readonly Axis[],
): { width: Axis; height: Axis; thickness?: Axis } | undefined {
  const sides = SIDES.find((pair) => pair.every((axis) => axes.includes(axis)));
  if (!sides) return undefined;
  const spare = (['thickness', 'depth', 'height'] as const).find(
    (axis) => axes.includes(axis) && !sides.includes(axis),
  );
  return { width: sides[0], height: sides[1], thickness: spare };
}
