// The names in a program. The sides of the block are the variables "width" and "height".
import type { Kind, Size } from '../../instance/instance.ts';

export const AXES = ['width', 'height'] as const;
export type Axis = (typeof AXES)[number];

export const across = (axis: Axis): Axis => (axis === 'width' ? 'height' : 'width');

/** 1 if the piece lies turned against its kind. */
export const turnOf = (piece: number): string => `t${piece}`;

/** The piece's left or lower edge. */
export const startOf = (axis: Axis, piece: number): string => `${axis[0]}${piece}`;

/** 1 if `first` lies wholly left of `second`, or wholly below it. */
export const precedes = (axis: Axis, first: number, second: number): string => `${axis[0]}${first}_${second}`;

export const extentOf = (piece: Size, axis: Axis, turned: number): number =>
  piece[turned ? across(axis) : axis];

export const turnsOf = (piece: Kind): number[] => (piece.canTurn ? [0, 1] : [0]);

export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [T, T] => [first, second]));
