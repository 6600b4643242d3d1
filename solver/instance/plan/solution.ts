/** The numbers that each piece takes in `places`: its kind, x, y, and 1 if it lies turned against its kind. */
export const PLACE = 4;

/** A pattern as engines see it. Positions are in cells, from the corner inside the margins. */
export interface Batch {
  stock: number;
  repeats: number;
  places: Int32Array;
}

/** Plans are ranked by the worth that they leave out, then by cost. So are bounds. */
export interface PlanBound {
  /** Every plan leaves out at least this worth. Infinity: the pieces do not fit, and none may be left out. */
  leftOut: number;
  /** No plan that leaves out just that much costs less. */
  cost: number;
}

export interface MaterialSolution {
  /** Never more copies of a kind than are wanted, and fewer only with `allowUnplaced`. */
  batches: Batch[];
  bound: PlanBound;
}

/** The result of a search: geometry only, so it serves every input with the same hash. */
export interface PlanSolution {
  materials: MaterialSolution[];
  solveMs: number;
}
