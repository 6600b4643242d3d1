import type { Unit } from '../../solver/model/index.ts';

/** Has PieceInput's fields, so it can be solved as it is. */
export interface CutListPiece {
  width: number;
  height: number;
  quantity: number;
  label: string | null;
  canRotate: boolean | null;
}

export interface CutListGroup {
  material: string | null;
  thickness: number | null;
  pieces: CutListPiece[];
}

export interface CutList {
  /** One for each material and thickness, in order of first appearance. Each goes on a sheet of its own. */
  groups: CutListGroup[];
  /** Null if the file does not say. */
  unit: Unit | null;
  /** Rows that were left out or guessed at, by row number. */
  warnings: string[];
}
