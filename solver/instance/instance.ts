// Engines see two measures, both free of the caller's unit:
//   a tick is the input's finest decimal place; sheets, and so areas and bounds, are in ticks;
//   a cell is a whole number of ticks; pieces, positions and blocks are whole numbers of cells.
// A block is the box around the placed pieces, each grown by the kerf.

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  low: readonly [number, number];
  high: readonly [number, number];
}

/** Equal pieces, in cells, kerf included. A square never turns. */
export interface Kind extends Size {
  canTurn: boolean;
  count: number;
}

/** In ticks. */
export interface SheetRules {
  cell: number;
  /** What a sheet's side has over its block's: two margins, less the kerf that the last piece does not need. */
  border: number;
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
  maxAspectRatio: number;
  /** Sides are this times a power of two; 0 if they need not be. */
  powerBase: number;
}

/** A problem without its labels. Kinds come largest first, and pieces are numbered through them in that order. */
export interface Instance {
  kinds: readonly Kind[];
  rules: SheetRules;
  guillotine: boolean;
}

/** No block needs a side past this many cells, so sums of two lengths stay within 32 bits. */
export const MAX_REACH = 2 ** 30 - 1;

export const pieceCount = (kinds: readonly Kind[]): number =>
  kinds.reduce((sum, kind) => sum + kind.count, 0);

export const pieceArea = (kinds: readonly Kind[]): number =>
  kinds.reduce((sum, kind) => sum + kind.count * kind.width * kind.height, 0);

/** The length of all pieces end to end. */
export const reachOf = (kinds: readonly Kind[]): number =>
  kinds.reduce((sum, kind) => sum + kind.count * Math.max(kind.width, kind.height), 0);

/** The kind of each piece, by its number. */
export const piecesOf = (kinds: readonly Kind[]): Kind[] =>
  kinds.flatMap((kind) => Array<Kind>(kind.count).fill(kind));

/** The least extent that a piece can have along x. */
export const leastWidth = (kind: Kind): number =>
  kind.canTurn ? Math.min(kind.width, kind.height) : kind.width;

/** The least extent that a piece can have along y. */
export const leastHeight = (kind: Kind): number =>
  kind.canTurn ? Math.min(kind.width, kind.height) : kind.height;

/** No block is narrower than its widest piece must be, nor lower than its tallest. */
export const leastBlock = (kinds: readonly Kind[]): Size => ({
  width: kinds.reduce((most, kind) => Math.max(most, leastWidth(kind)), 0),
  height: kinds.reduce((most, kind) => Math.max(most, leastHeight(kind)), 0),
});

/** The sizes that a piece can have: as given, then turned. */
export const waysRound = ({ width, height, canTurn }: Kind): Size[] =>
  canTurn
    ? [
        { width, height },
        { width: height, height: width },
      ]
    : [{ width, height }];

export const transposeKinds = (kinds: readonly Kind[]): Kind[] =>
  kinds.map((kind) => ({ ...kind, width: kind.height, height: kind.width }));

/** The same problem with x and y exchanged. Pieces keep their numbers. */
export function transposeInstance({ kinds, rules, guillotine }: Instance): Instance {
  const { minWidth: minHeight, maxWidth: maxHeight, minHeight: minWidth, maxHeight: maxWidth } = rules;
  return {
    kinds: transposeKinds(kinds),
    rules: { ...rules, minWidth, maxWidth, minHeight, maxHeight },
    guillotine,
  };
}

/** Whether every layout, turned as a whole by 90 degrees, is a layout too. */
export const turnsAsAWhole = (kinds: readonly Kind[]): boolean =>
  kinds.every((kind) => kind.canTurn || kind.width === kind.height);
