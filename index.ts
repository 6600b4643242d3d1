// What the package exports is a promise to keep, so this list stays short.
export {
  type CutList,
  type CutListGroup,
  type CutListPiece,
  parseCutList,
} from './formats/cut-list/index.ts';
export { type FileFormat, type LayoutFile, renderFile } from './formats/files.ts';
export type {
  AssortmentInput,
  Cut,
  Layout,
  Method,
  PieceInput,
  Placement,
  SheetInput,
  Stage,
  Unit,
} from './solver/model/index.ts';
export { AssortmentError, type ErrorCode } from './solver/model/index.ts';
export { type SolveOptions, solve } from './solver/solve.ts';
