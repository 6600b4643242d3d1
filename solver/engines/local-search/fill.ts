import { type Kind, pieceArea } from '../../instance/instance.ts';
import { power } from '../shared/power.ts';
import type { Random } from '../shared/random.ts';
import type { Beam } from './beam.ts';
import { type Draft, skylineOf } from './draft.ts';
import { areaUnder } from './skyline.ts';
import { Supply } from './supply.ts';
import type { Tactics } from './tactics.ts';

/** Most waste arises among the last pieces, so the beam is at its broadest for so many. */
const ENDGAME = 12;
const MAX_BREADTH = 20_000;

export interface FillSettings {
  /** As the draft sees them. */
  kinds: readonly Kind[];
  tactics: Tactics;
  /** Roughly how much of the beam's work to spend. */
  effort: number;
  /** Go on when the rest can no longer fit, to place as much as possible. */
  isLenient: boolean;
  beam: Beam;
  random: Random;
  isStopped: () => boolean;
}

/** The kind of each piece that the draft lacks. Larger pieces tend to come first. */
function queueOf({ placed }: Draft, { kinds, tactics, random }: FillSettings): number[] {
  const lacking = kinds.map((kind) => kind.count);
  for (const { kind } of placed) lacking[kind]--;
  const queue: number[] = [];
  lacking.forEach((count, kind) => {
    for (let copy = 0; copy < count; copy++) queue.push(kind);
  });
  if (queue.length <= tactics.window) return queue;
  const keys = queue.map(
    (_, rank) => random.fraction() * power(rank / queue.length + 0.02, tactics.orderBias),
  );
  return [...queue.keys()].sort((a, b) => keys[a] - keys[b]).map((rank) => queue[rank]);
}

function pricesOf(supply: Supply, segmentCost: number, { tactics, random }: FillSettings): Float64Array {
  const { widths, heights, kindOf, kindIds, meanArea } = supply;
  const noise = kindIds.map(() => tactics.noise * random.fraction());
  const prices = new Float64Array(widths.length);
  for (let way = 0; way < prices.length; way++) {
    const bulk = (widths[way] * heights[way]) / meanArea;
    const length = Math.max(widths[way], heights[way]) / Math.sqrt(meanArea);
    const urgency = tactics.urgency.get(kindIds[kindOf[way]]) ?? 0;
    prices[way] =
      segmentCost * (tactics.areaPrice * bulk + tactics.lengthPrice * length + urgency + noise[kindOf[way]]);
  }
  return prices;
}

const shareOfBreadth = (piecesLeft: number): number =>
  Math.max(0.03, Math.min(1, power(ENDGAME / (piecesLeft + 1), 1.5)));

/**
 * Adds pieces to a draft until it holds them all or no more fit. The beam sees a window of the pieces
 * at a time, which keeps a pass linear in their number. Returns the kinds of the pieces left over.
 */
export function fill(draft: Draft, settings: FillSettings): number[] {
  const { kinds, tactics, effort, isLenient, beam, isStopped } = settings;
  const { strip, placed } = draft;
  const queue = queueOf(draft, settings);
  const skyline = skylineOf(draft, queue.length);
  beam.work += 20 * (placed.length + queue.length) + 5 * kinds.length;
  let unitWork = 0;
  for (let left = 0; left < queue.length; left++) {
    unitWork += shareOfBreadth(left) * (100 + 2 * Math.min(left, tactics.window, kinds.length));
  }
  const breadth = Math.min(MAX_BREADTH, effort / unitWork);
  const slack = strip.width * strip.height - pieceArea(kinds);
  let placedArea = placed.reduce((sum, piece) => sum + piece.width * piece.height, 0);
  const window = new Map<number, number>();
  let [admitted, left] = [0, queue.length];

  while (left > 0) {
    for (; admitted < Math.min(queue.length, queue.length - left + tactics.window); admitted++) {
      window.set(queue[admitted], (window.get(queue[admitted]) ?? 0) + 1);
    }
    const supply = new Supply(kinds, window, strip);
    const isLast = admitted === queue.length;
    const levels = isLast ? left : tactics.window >> 2;
    const segmentCost = tactics.segmentCost * supply.meanArea;
    const steps = beam.run({
      supply,
      skyline,
      ceiling: strip.height,
      wasteBudget: isLenient ? Infinity : slack - (areaUnder(skyline, strip.height) - placedArea),
      keepsRoom: !isLenient,
      segmentCost,
      prices: pricesOf(supply, segmentCost, settings),
      fillsLowestGap: tactics.fillsLowestGap,
      levels,
      breadthAt: (level) => Math.ceil(breadth * shareOfBreadth(left - level)),
      isStopped,
    });
    for (const { way, x, y } of steps) {
      const kind = supply.kindIds[supply.kindOf[way]];
      const piece = {
        kind,
        x,
        y,
        width: supply.widths[way],
        height: supply.heights[way],
        turned: supply.isTurned[way],
      };
      placed.push(piece);
      placedArea += piece.width * piece.height;
      const count = (window.get(kind) ?? 0) - 1;
      if (count > 0) window.set(kind, count);
      else window.delete(kind);
    }
    skyline.set(beam.bestSkyline());
    left -= steps.length;
    if (steps.length < levels) break;
  }
  return [
    ...[...window].flatMap(([kind, count]) => Array<number>(count).fill(kind)),
    ...queue.slice(admitted),
  ];
}
