import type { NamedMethod, Unit } from './input.ts';

export const STAGE_KINDS = ['MIN_PERIMETER', 'MAX_LONG_SIDE', 'CLOSE_GAP'] as const;
export type StageKind = (typeof STAGE_KINDS)[number];

export interface Placement {
  /** Index into the input's `pieces`. */
  piece: number;
  /** 0 to quantity - 1. */
  copy: number;
  label: string | null;
  /** Lower left corner. */
  x: number;
  y: number;
  /** Size as placed, after any turn. */
  width: number;
  height: number;
  rotated: boolean;
}

export interface Stage {
  kind: StageKind;
  /** The sheet at the end of this stage; null if it found none in time. */
  width: number | null;
  height: number | null;
  finished: boolean;
  /** How many programs it gave GLPK. */
  programs: number;
  solveMs: number;
}

/** The centre line of one cut. */
export interface Cut {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** An answer in the caller's own order, labels and unit. The fields are those of the GraphQL type. */
export interface Layout {
  instanceHash: string;
  name: string | null;
  unit: Unit | null;
  width: number;
  height: number;
  area: number;
  fill: number;
  status: 'OPTIMAL' | 'FEASIBLE';
  /** Only if the input fixes both sides. The API has no such field, since it gives the input. */
  isSheetFixed?: true;
  lowerBound: number;
  gap: number;
  method: NamedMethod;
  solveMs: number;
  placements: Placement[];
  stages: Stage[];
  cuts: Cut[];
  warnings: string[];
}
