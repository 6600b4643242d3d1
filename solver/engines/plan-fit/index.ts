export { ALWAYS_GUILLOTINE, type Fit, isWithin, type Room, SheetFitter } from './fitter.ts';
export type { PieceSet } from './piece-sets.ts';
