import type { Kind } from '../../instance/instance.ts';
import { emptyPacking, firstPieces, measure, type Packing } from '../../instance/packing.ts';

/** The most pieces that one exact search places. */
export const MAX_PIECES = 256;

/** Pieces that have their x and their way round, but no y yet. */
export class Lineup {
  count = 0;
  readonly kind = new Int32Array(MAX_PIECES);
  readonly x = new Int32Array(MAX_PIECES);
  readonly width = new Int32Array(MAX_PIECES);
  readonly height = new Int32Array(MAX_PIECES);
}

export function packingOf(lineup: Lineup, y: Int32Array, kinds: readonly Kind[]): Packing {
  const packing = emptyPacking(lineup.count);
  const nextNumber = firstPieces(kinds);
  for (let i = 0; i < lineup.count; i++) {
    const piece = nextNumber[lineup.kind[i]]++;
    packing.x[piece] = lineup.x[i];
    packing.y[piece] = y[i];
    packing.turned[piece] = Number(lineup.width[i] !== kinds[lineup.kind[i]].width);
  }
  return measure(packing, kinds);
}

/** What a search over x needs from its caller. Any of these may throw, which ends the search. */
export interface Trial {
  /**
   * Whether this thread is to search the next branch at the depth where the work is divided.
   * All threads must meet the same branches there, in the same order.
   */
  claimsBranch(): boolean;
  /** Reports work, in units of about 20 ns. */
  spend(work: number): void;
}
