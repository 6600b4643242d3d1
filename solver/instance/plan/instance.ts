import type { CutDirection } from '../../model/plan-input.ts';
import type { Kind, Size } from '../instance.ts';

/** No side of a piece or sheet has more cells, so an area is exact in a double and a sum of sides fits 32 bits. */
export const MAX_PLAN_SIDE = 2 ** 26;

export interface PlanKind extends Kind {
  /** The area of one copy without the kerf, in any one measure: what is lost by leaving it out. */
  worth: number;
}

/** One entry of stock. Its size is what lies inside the margins, grown by the kerf, in whole cells. It may be 0. */
export interface Stock extends Size {
  /** Of one sheet, as the caller counts it. */
  cost: number;
  /** Infinity if there is no limit. */
  quantity: number;
  /** Of the whole sheet, in the caller's unit. It only breaks ties. */
  area: number;
}

/** One material's problem, without labels. Kinds come largest first. */
export interface PlanInstance {
  kinds: readonly PlanKind[];
  stock: readonly Stock[];
  guillotine: boolean;
  /** Infinity if there is no limit. */
  maxStages: number;
  /** ALONG_WIDTH divides a sheet at positions along y. */
  firstCut: CutDirection | undefined;
  /** Infinity if there is no limit. */
  maxStockSizes: number;
  allowUnplaced: boolean;
}

/** What the engines get of one material. */
export interface MaterialInstance {
  /** Every plan of this is a plan of the caller's. Without `allowUnplaced`, each kind fits some stock. */
  instance: PlanInstance;
  /**
   * Only if some size is off the grid: the same kinds and stock, rounded the other way, so that every plan of
   * the caller's is a plan of this. Bounds must then come from it.
   */
  relaxed?: PlanInstance;
}

export const fitsOn = ({ width, height, canTurn }: Kind, sheet: Size): boolean =>
  (width <= sheet.width && height <= sheet.height) ||
  (canTurn && height <= sheet.width && width <= sheet.height);
