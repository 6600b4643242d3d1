import type { PieceInput, SearchOptions, Unit } from './input.ts';

export const CUT_DIRECTIONS = ['ALONG_WIDTH', 'ALONG_HEIGHT'] as const;
export type CutDirection = (typeof CUT_DIRECTIONS)[number];

/** The banding on each edge, by name. `top` and `bottom` run along the piece's width. */
export interface EdgesInput {
  top?: string | null;
  bottom?: string | null;
  left?: string | null;
  right?: string | null;
}

export interface PlanPieceInput extends PieceInput {
  /** Pieces of different materials never share a sheet. No material is a material of its own. */
  material?: string | null;
  /** Changes no size: a piece is given as it is cut. */
  edges?: EdgesInput | null;
}

export interface MarginsInput {
  left?: number | null;
  right?: number | null;
  bottom?: number | null;
  top?: number | null;
}

export interface StockInput {
  width: number;
  height: number;
  /** How many sheets there are; no limit if left out. */
  quantity?: number | null;
  /** Of one sheet; its area if left out. Price all stock or none, except that 0 may stand beside none. */
  cost?: number | null;
  label?: string | null;
  /** Serves only pieces of this material. Stock with none serves any. */
  material?: string | null;
  /** Overrides `margin` for this stock. */
  margins?: MarginsInput | null;
}

export interface CuttingPlanInput {
  pieces: readonly PlanPieceInput[];
  stock: readonly StockInput[];
  /** Whether pieces may turn by 90 degrees. Default true. */
  allowRotation?: boolean | null;
  /** The least distance between two pieces. */
  kerf?: number | null;
  /** The border trimmed from all four sides of each sheet, unless its stock says otherwise. */
  margin?: number | null;
  /** Only patterns that edge-to-edge cuts can take apart. */
  guillotine?: boolean | null;
  /** The most rounds of parallel cuts, 2 or more; trims are not counted. Needs `guillotine`. */
  maxStages?: number | null;
  /** The direction of the first round. If none is given, each sheet takes the better one. Needs `maxStages`. */
  firstCut?: CutDirection | null;
  /** Uses at most this many entries of `stock` for each material. */
  maxStockSizes?: number | null;
  /** Whether pieces may be left out when the stock cannot hold them all. */
  allowUnplaced?: boolean | null;
  /** Waste that holds this size, either way round, is an offcut. By default a square, of a tenth of the sheet's short side. */
  minOffcut?: { width: number; height: number } | null;
  /** Labels drawings and scales DXF files. It converts nothing. */
  unit?: Unit | null;
  name?: string | null;
}

/** A plan's search picks its own engines. */
export type PlanSearchOptions = Omit<SearchOptions, 'method'>;
