import type { Unit } from './input.ts';
import type { Cut, Placement } from './layout.ts';

export type PatternPlacement = Omit<Placement, 'copy'>;

export interface PatternCut extends Cut {
  /** Its round, from 1; 0 for a trim. */
  stage: number;
}

/** Waste worth keeping. */
export interface Offcut {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One way to cut a sheet, and how many sheets are cut so. */
export interface Pattern {
  /** Index into the input's `stock`. */
  stock: number;
  material: string | null;
  repeats: number;
  width: number;
  height: number;
  fill: number;
  placements: PatternPlacement[];
  /** With `guillotine`, in an order that can be followed. */
  cuts: PatternCut[];
  /** Largest first. */
  offcuts: Offcut[];
}

export interface StockUse {
  /** Index into the input's `stock`. */
  stock: number;
  material: string | null;
  sheets: number;
  /** Of all those sheets. */
  cost: number;
}

export interface Unplaced {
  /** Index into the input's `pieces`. */
  piece: number;
  quantity: number;
}

/** The length of one edge banding on all placed pieces. */
export interface Banding {
  name: string;
  length: number;
}

/** An answer in the caller's own order, labels and unit. The fields are those of the GraphQL type. */
export interface CuttingPlan {
  instanceHash: string;
  name: string | null;
  unit: Unit | null;
  /** By material, in order of first appearance; the fullest first. */
  patterns: Pattern[];
  sheetCount: number;
  stockUsed: StockUse[];
  unplaced: Unplaced[];
  banding: Banding[];
  cost: number;
  fill: number;
  status: 'OPTIMAL' | 'FEASIBLE';
  /** No plan that places as much area costs less. */
  lowerBound: number;
  gap: number;
  solveMs: number;
  warnings: string[];
}
