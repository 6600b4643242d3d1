// The pieces that a sweep has left. A way is a kind in one of its orientations.
import { Ints, MAX_PIECES, NOWHERE, Words } from './basics';

const MAX_WAYS = 2 * MAX_PIECES;
const RUNGS = 2048;

// Ways are numbered by rising height.
export const wayKind = changetype<Ints>(memory.data(4 * MAX_WAYS));
export const wayWidth = changetype<Ints>(memory.data(4 * MAX_WAYS));
export const wayHeight = changetype<Ints>(memory.data(4 * MAX_WAYS));
/** A bit for each way whose kind has pieces left. */
const available = changetype<Words>(memory.data(MAX_WAYS / 8 + 8));
/** For each rung of 2 ** `rungShift` heights, how many ways are no higher than its top. */
const waysUpTo = changetype<Ints>(memory.data(4 * RUNGS));
let rungShift = 0;
export let wayCount = 0;

// By kind.
const supply = changetype<Ints>(memory.data(4 * MAX_PIECES));
const firstWay = changetype<Ints>(memory.data(4 * MAX_PIECES));
const secondWay = changetype<Ints>(memory.data(4 * MAX_PIECES));
const leastWidth = changetype<Ints>(memory.data(4 * MAX_PIECES));
const digit = changetype<Ints>(memory.data(4 * MAX_PIECES));
const widestFirst = changetype<Ints>(memory.data(4 * MAX_PIECES));
export let kindCount = 0;
export let total = 0;
/** Tells which pieces are left, if the number of possible `supplies` fits 31 bits. */
export let supplyCode = 0;
export let supplies: f64 = 1;

export function clearKinds(): void {
  kindCount = wayCount = total = supplyCode = 0;
  supplies = 1;
  for (let word = 0; word <= MAX_WAYS / 64; word++) available[word] = 0;
}

export function addKind(count: i32): void {
  const kind = kindCount++;
  supply[kind] = count;
  firstWay[kind] = secondWay[kind] = MAX_WAYS;
  leastWidth[kind] = NOWHERE;
  digit[kind] = <i32>supplies;
  supplyCode += count * digit[kind];
  supplies *= count + 1;
  total += count;
}

/** No way that was added before may be higher. */
export function addWay(kind: i32, width: i32, height: i32): void {
  const way = wayCount++;
  wayKind[way] = kind;
  wayWidth[way] = width;
  wayHeight[way] = height;
  secondWay[kind] = firstWay[kind];
  firstWay[kind] = way;
  leastWidth[kind] = min(leastWidth[kind], width);
  flip(way, true);
}

/** Prepares for gaps of up to this height. */
export function indexWays(highest: i32): void {
  rungShift = 0;
  while (highest >> rungShift >= RUNGS) rungShift++;
  for (let rung = 0, ways = 0; rung <= highest >> rungShift; rung++) {
    while (ways < wayCount && wayHeight[ways] >> rungShift <= rung) ways++;
    waysUpTo[rung] = ways;
  }
  for (let kind = 0; kind < kindCount; kind++) {
    let at = kind;
    for (; at > 0 && leastWidth[widestFirst[at - 1]] < leastWidth[kind]; at--)
      widestFirst[at] = widestFirst[at - 1];
    widestFirst[at] = kind;
  }
}

/** How many ways fit a gap of this height. */
export function waysWithin(gap: i32): i32 {
  let ways = waysUpTo[gap >> rungShift];
  if (rungShift > 0) while (ways > 0 && wayHeight[ways - 1] > gap) ways--;
  return ways;
}

/** The last of the first `ways` that has pieces left; -1 if none has. Of the first 64, only `allowed` ones count. */
export function lastAvailable(ways: i32, allowed: u64): i32 {
  for (let word = ways >> 6, below = ((<u64>1) << ways) - 1; word > 0; word--, below = -1) {
    const bits = available[word] & below;
    if (bits !== 0) return 64 * word + 63 - <i32>clz(bits);
  }
  return 63 - <i32>clz(available[0] & allowed & firstWays(ways));
}

/** A bit for each of so many ways, or of the first 64. */
export function firstWays(ways: i32): u64 {
  return ways < 64 ? ((<u64>1) << ways) - 1 : -1;
}

/** The rank of the widest kind that has pieces left, which is `from` or more. */
export function widestLeft(from: i32): i32 {
  let rank = from;
  while (supply[widestFirst[rank]] === 0) rank++;
  return rank;
}

export function widthAtRank(rank: i32): i32 {
  return leastWidth[widestFirst[rank]];
}

/** Adds one piece to a kind's supply, or with a `change` of -1 takes one. */
export function changeSupply(kind: i32, change: i32): void {
  const before = supply[kind];
  const isLast = 2 * before + change === 1;
  supply[kind] = before + change;
  supplyCode += change * digit[kind];
  flip(firstWay[kind], isLast);
  flip(secondWay[kind], isLast);
}

function flip(way: i32, isWanted: bool): void {
  available[way >> 6] ^= u64(isWanted) << way;
}
