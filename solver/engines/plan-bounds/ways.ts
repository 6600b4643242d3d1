import { type Size, waysRound } from '../../instance/instance.ts';
import { fitsOn, type PlanKind } from '../../instance/plan/instance.ts';
import { isWithin } from '../plan-fit/index.ts';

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

/** Whether the small piece can take the large one's place, whichever way that lies. */
export const holdsPlaceFor = (large: PlanKind, small: PlanKind): boolean =>
  (small.canTurn || !large.canTurn) && fitsOn(small, large);
