// What the package exports is a promise to keep, so this list stays short.
export {
  type CutList,
  type CutListGroup,
  type CutListPiece,
  type ListOptions,
  parseCutList,
  parseStockList,
  type StockList,
} from './formats/cut-list/index.ts';
export { toPlanLists } from './formats/cut-list/plan-input.ts';
export { type FileFormat, type FileOptions, type LayoutFile, renderFile } from './formats/files.ts';
export type {
  AssortmentInput,
  Cut,
  CuttingPlanInput,
  Layout,
  Method,
  Pattern,
  PieceInput,
  Placement,
  PlanPieceInput,
  SheetInput,
  Stage,
  StockInput,
  Unit,
} from './solver/model/index.ts';
export { AssortmentError, type ErrorCode } from './solver/model/index.ts';
export { type PlanOptions, type SolvedPlan, type SolveOptions, solve, solvePlan } from './solver/solve.ts';
