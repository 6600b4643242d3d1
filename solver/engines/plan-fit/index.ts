export { type Fit, SheetFitter } from './fitter.ts';
export type { PieceSet } from './piece-sets.ts';
