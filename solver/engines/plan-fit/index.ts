export { ALWAYS_GUILLOTINE, type Fit, isWithin, type Room, SheetFitter } from './fitter.ts';
export { hasRoomFor } from './holes.ts';
export type { PieceSet } from './piece-sets.ts';
