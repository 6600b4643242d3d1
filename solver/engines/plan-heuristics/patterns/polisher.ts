import type { Context } from '../context.ts';
import { Repacker } from '../repacking/repacker.ts';
import { readSheet } from '../sheets/read-sheet.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { Supply } from '../strips/strip-filler.ts';

/** The most that a step may lose, in the mean price of the sheet's pieces. */
const TOLERANCE = 0.1;

/** Makes one sheet dearer by exchanging its pieces for others. */
export class Polisher {
  private readonly context: Context;
  private readonly repacker: Repacker;

  constructor(context: Context) {
    this.context = context;
    this.repacker = new Repacker(context);
  }

  /** The dearest sheet that so much work finds from this one. It holds no more of a kind than is left. */
  polish(start: Sheet, { kinds, prices, left }: Supply, work: number): Sheet {
    const { context, repacker } = this;
    const { draft, weights } = repacker;
    const end = context.work + work;
    const isFreed = !start.isFree && start.count > 0 && work > 0 && context.drawsFree();
    const best = isFreed ? readSheet(context, start.batch(1), true) : start.clone();
    const held = new Map<number, number>();
    for (let piece = best.count - 1; piece >= 0; piece--) {
      const kind = best.pieces[piece] >> 1;
      const copies = held.get(kind) ?? 0;
      weights[kind] = prices[kind];
      if (copies < left[kind] && prices[kind] > 0) held.set(kind, copies + 1);
      else best.remove(piece, piece + 1);
    }
    draft.clear();
    draft.add(best);
    for (const kind of kinds) {
      const copies = left[kind] - (held.get(kind) ?? 0);
      weights[kind] = prices[kind];
      if (copies > 0 && prices[kind] > 0) draft.addWaiting(kind, copies);
    }
    draft.keep();
    context.work += 200 + 10 * best.count + 4 * kinds.length;
    repacker.topUp();
    let most = best.copy(draft.sheets[0]).worth(prices);
    while (context.work < end && draft.waitingCount > 0) {
      if (!repacker.step((TOLERANCE * context.random.fraction() * most) / Math.max(1, best.count))) continue;
      const worth = draft.sheets[0].worth(prices);
      if (worth <= most) continue;
      most = worth;
      best.copy(draft.sheets[0]);
    }
    return best;
  }
}
