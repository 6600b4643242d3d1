// A sweep that skips lineups refutes a box only if it meets none. Here is what follows when it meets some.
import { type Kind, pieceCount } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';
import type { Kernel, SweepTask } from './kernel.ts';

/** With fewer pieces that can turn, fixing their ways round saves too little. */
const LEAST_TURNING = 5;
const MAX_LINEUPS = 1000;
/** The full sweeps together may cover this share of all ways to turn the pieces. */
const MAX_SHARE = 1 / 32;

/**
 * A layout that was skipped becomes a lineup that was not, by moves that turn no piece. So full sweeps need only
 * try the pieces turned as in the lineups that did not stack. Undefined if those are too many.
 */
export function sweepBySkipping(kernel: Kernel, task: SweepTask): Packing | false | undefined {
  const turning = pieceCount(task.kinds.filter(({ canTurn }) => canTurn));
  const suspects = new Map<string, number[]>();
  let lineups = 0;
  const packing = kernel.sweep(task, {
    isShared: true,
    goesOnAfter: (turned) => {
      suspects.set(turned.join(), turned);
      return turning >= LEAST_TURNING && ++lineups < MAX_LINEUPS && suspects.size <= MAX_SHARE * 2 ** turning;
    },
  });
  if (packing !== false || kernel.isSample) return packing;
  for (const turned of suspects.values()) {
    const allows = ({ count }: Kind, kind: number, way: number): boolean =>
      way === 0 ? turned[kind] < count : turned[kind] > 0;
    const found = kernel.sweep(task, { isShared: false, allows });
    if (found) return found;
  }
  return false;
}
