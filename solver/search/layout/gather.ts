// On a fixed sheet every layout has the same area. The one that is wanted leaves the largest offcut:
//
//     +-----+---------+      +---------------+
//     |#####|         |      |    offcut     |      Each is the least length of a roll,
//     |#####| offcut  |  or  +---------------+      which the engines know how to find.
//     |#####|         |      |###############|
//     +-----+---------+      +---------------+

import { areaBound } from '../../engines/bounds/index.ts';
import { runGuillotine } from '../../engines/guillotine/index.ts';
import { runLocalSearch } from '../../engines/portfolio/index.ts';
import type { Assignment } from '../../engines/shared/assignment.ts';
import { quickPacking } from '../../engines/shared/shelves.ts';
import { pieceCount } from '../../instance/instance.ts';
import { rollsOf } from '../../instance/rolls.ts';
import { Board, WORK_PER_MS } from '../threads/board.ts';
import { LayoutRecorder } from './recorder.ts';

/** In counted work, for each of the two rolls. Many pieces need more for even one pass. */
const workMsFor = (pieces: number): number => Math.min(pieces, 50) + pieces / 50;

/** Once the pieces are known to fit a fixed sheet, looks briefly for a layout that leaves more of it whole. */
export function gather({ instance, seed, thread }: Assignment, recorder: LayoutRecorder): void {
  if (recorder.bestArea() === Infinity) return;
  const engine = instance.guillotine ? runGuillotine : runLocalSearch;
  let leastUsed = Infinity;
  for (const roll of rollsOf(instance).sort((a, b) => areaBound(a) - areaBound(b))) {
    const workMs = Math.min(workMsFor(pieceCount(instance.kinds)), recorder.board.remainingMs());
    if (workMs <= 0 || areaBound(roll) >= leastUsed) return;
    const board = Board.open(recorder.board.remainingRealMs(), workMs);
    const own = new LayoutRecorder(roll, board, (finding) => {
      if (finding.type === 'packing') recorder.offer(finding.packing);
    });
    const start = quickPacking(roll);
    if (start) own.offer(start);
    void engine({ instance: roll, seed: seed + thread, thread: 0, threads: 1, start }, own);
    recorder.board.spend(WORK_PER_MS * board.workedMs());
    leastUsed = own.bestArea();
  }
}
