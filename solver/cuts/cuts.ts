// Finds the cuts from the geometry alone, so a stored packing needs nothing else.
import type { Box } from '../instance/instance.ts';
import { AXES, type Axis, bandsOf, boxAround, joinEqualBands, moved } from './boxes.ts';

/** What the cuts must free: a piece, or an offcut. */
export interface Kept extends Box {
  isOffcut?: boolean;
}

/** Divides `part` at a position along an axis. */
export interface Division {
  axis: Axis;
  at: number;
  part: Box;
  /** From 1; 0 if one side holds no piece. */
  stage: number;
  /** The side that holds nothing, if one does. */
  waste?: Box;
}

/** The last round of cuts that a part has been through. Before the first, `stage` is 0 and either axis may begin. */
export interface Round {
  stage: number;
  axis: Axis;
}

interface Part {
  box: Box;
  kept: Kept[];
  round: Round;
}

interface Way {
  axis: Axis;
  groups: Kept[][];
}

export interface Manner {
  maxStages: number;
  /**
   * Each strip is cut off alone and trimmed alone. That takes a few more cuts than sharing trims, but a saw's fence
   * is then set to the sizes of pieces, not to sums of them.
   */
  isStripByStrip?: boolean;
}

/** Where a part can be cut either way, both are tried if it has at most this many pieces. */
const TRY_BOTH_WAYS = 16;
/** A strip can only be cut across, so that choice seldom comes twice. */
const TRY_BOTH_WAYS_BY_STRIPS = 40;

export const ANY_ROUND: Round = { stage: 0, axis: 0 };

const hasPiece = (kept: Kept[]): boolean => kept.some(({ isOffcut }) => !isOffcut);

const roundAlong = (axis: Axis, last: Round): Round =>
  last.stage > 0 && last.axis === axis ? last : { stage: last.stage + 1, axis };

/** Sizes that are off the grid leave float noise at the sheet's edge. */
const isNoise = (depth: number, edge: number): boolean => depth <= 4 * Number.EPSILON * Math.abs(edge);

/** Cuts away all that is outside the wanted box, largest waste first. No later cut could do that with fewer. */
export function trim(box: Box, wanted: Box, cuts: Division[], axes: readonly Axis[] = AXES): Box {
  const trims: { axis: Axis; end: keyof Box; area: number }[] = [];
  for (const axis of axes) {
    const length = box.high[1 - axis] - box.low[1 - axis];
    const [high, low] = [box.high[axis] - wanted.high[axis], wanted.low[axis] - box.low[axis]];
    if (!isNoise(high, box.high[axis])) trims.push({ axis, end: 'high', area: high * length });
    if (!isNoise(low, box.low[axis])) trims.push({ axis, end: 'low', area: low * length });
  }
  if (trims.length > 1) trims.sort((a, b) => b.area - a.area);
  let part = box;
  for (const { axis, end } of trims) {
    const at = wanted[end][axis];
    cuts.push({ axis, at, part, stage: 0, waste: moved(part, end === 'high' ? 'low' : 'high', axis, at) });
    part = moved(part, end, axis, at);
  }
  return part;
}

function separate(box: Box, { axis, groups }: Way, last: Round, cuts: Division[]): Part[] {
  const divides = hasPiece(groups[0]) && hasPiece(groups[groups.length - 1]);
  const round = divides ? roundAlong(axis, last) : last;
  let rest = box;
  return groups.map((kept, index) => {
    if (index === groups.length - 1) return { box: rest, kept, round };
    const [part, at] = [rest, boxAround(kept).high[axis]];
    cuts.push({ axis, at, part, stage: divides && hasPiece(kept) ? round.stage : 0 });
    rest = moved(part, 'low', axis, at);
    return { box: moved(part, 'high', axis, at), kept, round };
  });
}

/** The ways to go on that are worth trying, the likeliest first. */
function waysToCut({ kept, round }: Part, { maxStages, isStripByStrip }: Manner): Way[] {
  const ways: Way[] = AXES.map((axis) => ({ axis, groups: bandsOf(kept, axis) })).filter(
    ({ groups }) => groups.length > 1,
  );
  // An offcut at the edge comes off first, as other waste does.
  for (const { axis, groups } of ways) {
    const at = hasPiece(groups[groups.length - 1]) ? Number(!hasPiece(groups[0])) : groups.length - 1;
    if (at) return [{ axis, groups: [groups.slice(0, at).flat(), groups.slice(at).flat()] }];
  }
  if (maxStages < Infinity) {
    // A round that makes every cut it can leaves the least to the later ones.
    const way = ways.find(({ axis }) => axis === round.axis) ?? ways[0];
    return way && roundAlong(way.axis, round).stage <= maxStages ? [way] : [];
  }
  if (isStripByStrip)
    return ways
      .sort((a, b) => b.groups.length - a.groups.length)
      .slice(0, kept.length > TRY_BOTH_WAYS_BY_STRIPS ? 1 : 2);
  return ways
    .sort((a, b) => a.groups.length - b.groups.length)
    .slice(0, kept.length > TRY_BOTH_WAYS ? 1 : 2)
    .map(({ axis, groups }) => ({ axis, groups: joinEqualBands(groups, axis) }));
}

/** Adds a part's trims, then its parallel cuts, then those of each new part in turn. False if it gets stuck. */
function takeApart(parts: Part[], manner: Manner, cuts: Division[]): boolean {
  const pending = parts.reverse();
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { kept, round } = part;
    const wanted = boxAround(kept);
    const trimsLater = manner.isStripByStrip && kept.length > 1;
    const box = trimsLater ? part.box : trim(part.box, wanted, cuts);
    if (kept.length === 1) continue;
    const cutUp = (way: Way, made: Division[]): Part[] =>
      separate(trimsLater ? trim(box, wanted, made, [way.axis]) : box, way, round, made);
    const ways = waysToCut(part, manner);
    if (ways.length === 0) return false;
    if (ways.length === 1) {
      for (const next of cutUp(ways[0], cuts).reverse()) pending.push(next);
      continue;
    }
    const [one, other] = ways.map((way) => {
      const tried: Division[] = [];
      return takeApart(cutUp(way, tried), manner, tried) && tried;
    });
    // No cut spoils a guillotine pattern, so both ways get through or neither does.
    if (!one || !other) return false;
    cuts.push(...(other.length < one.length ? other : one));
  }
  return true;
}

/** The cuts that free all that is kept, in an order that can be followed, if there are such within the stages. */
export function findStagedCuts(
  sheet: Box,
  kept: Kept[],
  round: Round,
  manner: Manner,
): Division[] | undefined {
  const cuts: Division[] = [];
  return takeApart([{ box: sheet, kept, round }], manner, cuts) ? cuts : undefined;
}

export function findCuts(sheet: Box, pieces: Box[]): Division[] {
  const cuts = findStagedCuts(sheet, pieces, ANY_ROUND, { maxStages: Infinity });
  if (!cuts) throw new Error('A layout failed verification: no edge-to-edge cut divides it.');
  return cuts;
}
