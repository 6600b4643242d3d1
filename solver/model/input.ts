export const UNITS = ['MM', 'CM', 'M', 'IN', 'FT', 'PX'] as const;
export type Unit = (typeof UNITS)[number];

export const METHODS = ['AUTO', 'THREE_STAGE', 'BRANCH_AND_BOUND', 'LOCAL_SEARCH', 'LI_CHANG'] as const;
export type Method = (typeof METHODS)[number];
/** A method that can have made a layout. */
export type NamedMethod = Exclude<Method, 'AUTO'>;

export interface PieceInput {
  width: number;
  height: number;
  /** Default 1. */
  quantity?: number | null;
  label?: string | null;
  /** Overrides `allowRotation`, for grain or print direction. */
  canRotate?: boolean | null;
}

/** Which sheets may be chosen. `width` fixes that side and excludes `minWidth` and `maxWidth`. So with `height`. */
export interface SheetInput {
  width?: number | null;
  height?: number | null;
  minWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  maxHeight?: number | null;
  /** Long side over short side, 1 or more. */
  maxAspectRatio?: number | null;
  /** Both sides are 1, 2, 4, 8 and so on. */
  powerOfTwo?: boolean | null;
}

export interface AssortmentInput {
  pieces: readonly PieceInput[];
  /** Whether pieces may turn by 90 degrees. Default true. */
  allowRotation?: boolean | null;
  /** The least distance between two pieces. */
  kerf?: number | null;
  /** The clear border on all four sides. It counts toward the sheet's size. */
  margin?: number | null;
  /** Only layouts that edge-to-edge cuts can take apart. */
  guillotine?: boolean | null;
  sheet?: SheetInput | null;
  /** Labels drawings and scales DXF files. It converts nothing. */
  unit?: Unit | null;
  name?: string | null;
}

export interface SearchOptions {
  method: Method;
  timeLimitMs: number;
  /**
   * Ends the search after so much counted work, of which a core does about 1 in a millisecond. The answer is then
   * the same on any machine, unless `timeLimitMs` comes first.
   */
  workLimit?: number;
  seed: number;
}
