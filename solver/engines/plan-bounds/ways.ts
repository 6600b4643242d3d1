import { type Size, waysRound } from '../../instance/instance.ts';
import type { PlanKind } from '../../instance/plan/instance.ts';

export type Axis = keyof Size;

/** A kind in one of its orientations. */
export interface Way extends Size {
  kind: number;
}

export const crossing = (axis: Axis): Axis => (axis === 'width' ? 'height' : 'width');

/** The ways that fit one of the sheets, in the order of their kinds. */
export const waysOn = (kinds: readonly PlanKind[], sheets: readonly Size[]): Way[] =>
  kinds.flatMap((sides, kind) =>
    waysRound(sides)
      .filter((size) => sides.count > 0 && sheets.some((sheet) => isWithin(size, sheet)))
      .map(({ width, height }) => ({ width, height, kind })),
  );

export const isWithin = (inner: Size, outer: Size): boolean =>
  inner.width <= outer.width && inner.height <= outer.height;
