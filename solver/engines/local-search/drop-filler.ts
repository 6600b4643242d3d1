import { leastHeight, leastWidth } from '../../instance/instance.ts';
import type { Placed } from '../../instance/packing.ts';
import type { Filler, FillTask } from '../large-first/index.ts';
import { FreeSpace, type SpotCost } from '../shared/free-space.ts';

/** How far chance may move a piece's size in the order. */
const MOST_NOISE = 0.1;

/** The share of attempts that just take the snuggest hole, which keeps the large holes whole. */
const SNUG_SHARE = 0.2;

/** A gap too thin for any piece is lost. A wider one loses a strip of about `edge`, and more if few pieces fit it. */
function expectedWaste(thinnest: number, edge: number): SpotCost {
  const lossIn = (gap: number): number => (gap < thinnest ? gap : edge * (1 + thinnest / gap));
  return (beside, above, width, height) => lossIn(beside) * height + lossIn(above) * width;
}

/** Drops the small pieces into the holes one by one, the larger first. It does best where some are tiny. */
export class DropFiller implements Filler {
  work = 0;

  fill({ kinds, large, small, block, random, isStopped }: FillTask): Placed[] | undefined {
    const ids = [...small.keys()];
    const thinnest = ids.reduce(
      (least, id) => Math.min(least, leastWidth(kinds[id]), leastHeight(kinds[id])),
      Infinity,
    );
    const space = new FreeSpace(block, thinnest);
    for (const piece of large) space.take(piece);
    const middling = kinds[ids[ids.length >> 1]];
    const side = Math.sqrt(middling.width * middling.height);
    const costOf =
      random.fraction() < SNUG_SHARE
        ? undefined
        : expectedWaste(thinnest, side * random.logBetween(0.025, 0.06));
    // Growing both sides favours long pieces, which are hard to place late.
    const growth = side * random.fraction();
    const noise = MOST_NOISE * random.fraction();
    const sizes = kinds.map(
      ({ width, height }) => (width * height + growth * (width + height)) * (1 + noise * random.fraction()),
    );
    const placed: Placed[] = [];
    const drop = (kind: number): boolean => {
      for (let copy = 0; copy < kinds[kind].count; copy++) {
        const spot = space.cheapestSpot(kinds[kind], costOf);
        if (!spot || (placed.length % 64 === 0 && isStopped())) return false;
        space.take(spot);
        const { x, y, width, height } = spot;
        placed.push({ kind, x, y, width, height, turned: Number(width !== kinds[kind].width) });
      }
      return true;
    };
    const fits = ids.sort((a, b) => sizes[b] - sizes[a]).every(drop);
    this.work += space.work + 50 * kinds.length;
    return fits ? placed : undefined;
  }
}
