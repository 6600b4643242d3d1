export { ALWAYS_GUILLOTINE, type Fit, type Room, SheetFitter } from './fitter.ts';
export type { PieceSet } from './piece-sets.ts';
