// The inner loops of the exact search, in AssemblyScript. `npm run kernel` compiles them into ../compiled.ts.
import { lineupKind, lineupWidth, lineupX, lineupY } from './basics';

export { takeWork } from './basics';
export { estimatedWork, sampleFromNow } from './branches';
export { addPiece, clearPieces, fitsByIntervals } from './intervals';
export { addSlice, clearSlices } from './slices';
export { fitsBySweep } from './sweep';
export { addKind, addWay, clearKinds } from './ways';

export function kindOf(piece: i32): i32 {
  return lineupKind[piece];
}

export function xOf(piece: i32): i32 {
  return lineupX[piece];
}

export function yOf(piece: i32): i32 {
  return lineupY[piece];
}

export function widthOf(piece: i32): i32 {
  return lineupWidth[piece];
}
