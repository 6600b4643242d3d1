// Gives pieces their x from left to right, keeping only each column's load within the box, and then asks
// for y (after Clautiaux, Carlier and Moukrim 2007). With every piece pushed left, a piece starts at 0 or
// where another ends, so the cost does not grow with the sizes' precision. One tree serves a whole band:
// each node knows the least `height` that is still possible.
//
//   +-----+---+ . . .      A and B are active at the step. Their heights add up to its `load`.
//   |  A  | C |
//   +-----+-+-+ . . .
//   |   B   |
//   0     step
import { lineupHeight, lineupKind, lineupWidth, lineupX, NOWHERE, spend } from './basics';
import { lastDepth, startBranches, takesBranch } from './branches';
import { forgetDeadEnds, hasFailed, noteFailure } from './dead-ends';
import { ceilingAt, goesOnAfterLineup } from './host';
import { high, highestOpen, low, slack, sliceCount, sliceOf, sliceWidth } from './slices';
import { stacks } from './stacker';
import { ACTIVE_BYTES, Active, firstActive, firstStep, Step } from './step';
import { greatestHeight, leastHeight, mayClose, startWaste } from './waste';
import * as ways from './ways';

const WANTED_BRANCHES = 2000;
const SAMPLE_FROM = 2;
/** Dead ends are remembered with this many pieces for each kind, and where this many are left. */
const REPEATING = 2;
const WORTH_REMEMBERING = 8;

let placed = 0;
let remembers = false;
let skips = false;
let lineups: u64 = 0;
let hasGivenUp = false;

/**
 * 1 if the pieces fit a slice, under the ceiling for their width, and 0 if not.
 *
 * Unless it `isFull`, it skips a lineup if a piece could move left, by itself or past a lower one, and keep the
 * loads within the box. Such moves come to an end, at a lineup that is not skipped, so if there is none then
 * nothing fits. But a skipped lineup may stack where that one does not, so the caller is told of each
 * that does not. If it then gives up, the result is -1.
 */
export function fitsBySweep(pieceArea: f64, isFull: bool, isShared: bool): i32 {
  placed = 0;
  hasGivenUp = false;
  let divideAt = 1;
  const choices = max(2, ways.wayCount + 1);
  for (let branches = choices; branches < WANTED_BRANCHES; branches *= choices) divideAt++;
  startBranches(isShared ? divideAt : -1, SAMPLE_FROM);
  remembers = ways.total >= REPEATING * ways.kindCount && ways.supplies < i32.MAX_VALUE;
  // What is skipped depends on earlier pieces, which a dead end does not tell.
  skips = !isFull && !remembers;
  forgetDeadEnds();
  startWaste(pieceArea);
  ways.indexWays(high);
  firstStep.allowed = -1;
  firstStep.room = highestOpen[sliceCount - 1];
  firstStep.widest = ways.widestLeft(0);
  if (ways.widthAtRank(firstStep.widest) > sliceWidth[0]) return 0;
  if (openStep(firstStep, firstActive(firstStep), 0, low, NOWHERE)) return hasGivenUp ? -1 : 1;
  return 0;
}

/** The first of the active pieces ends at `nextX`. True ends the search. */
function openStep(step: Step, top: usize, load: i32, height: i32, nextX: i32): bool {
  const way = ways.lastAvailable(ways.waysWithin(step.room - load), step.allowed);
  if (way >= 0 && startPieces(step, top, load, height, nextX, way)) return true;
  return load > 0 && mayClose(step, load, height, nextX) && closeStep(step, top, load, height, nextX);
}

/** Starts one more piece at this step, in `lastWay` or an earlier one, so that each set is met once. */
function startPieces(step: Step, top: usize, load: i32, height: i32, nextX: i32, lastWay: i32): bool {
  const piece = placed;
  for (let way = lastWay; way >= 0; way = ways.lastAvailable(way, step.allowed)) {
    spend(3);
    const newLoad = load + ways.wayHeight[way];
    const newHeight = max(newLoad, height);
    const end = step.x + ways.wayWidth[way];
    if (end > sliceWidth[sliceOf(newHeight)]) continue;
    const newNextX = min(end, nextX);
    const closes = mayClose(step, newLoad, newHeight, newNextX);
    const fitting = min(way + 1, ways.waysWithin(step.room - newLoad));
    if (!closes && ways.lastAvailable(fitting, step.allowed) < 0) continue;
    if (!takesBranch(piece + 1)) continue;

    const kind = ways.wayKind[way];
    lineupKind[piece] = kind;
    lineupX[piece] = step.x;
    lineupWidth[piece] = ways.wayWidth[way];
    lineupHeight[piece] = ways.wayHeight[way];
    if (piece + 1 === ways.total) {
      if (endsWithLineup(newHeight)) return true;
      continue;
    }
    const active = changetype<Active>(top);
    active.end = end;
    active.height = ways.wayHeight[way];
    active.way = way;
    active.peak = 0;
    ways.changeSupply(kind, -1);
    placed = piece + 1;
    const newTop = top + ACTIVE_BYTES;
    if (closes && closeStep(step, newTop, newLoad, newHeight, newNextX)) return true;
    const nextWay = ways.lastAvailable(fitting, step.allowed);
    if (nextWay >= 0 && startPieces(step, newTop, newLoad, newHeight, newNextX, nextWay)) return true;
    placed = piece;
    ways.changeSupply(kind, 1);
  }
  return false;
}

/** Gives up the rest of the columns before `x` as waste. */
function closeStep(step: Step, top: usize, load: i32, least: i32, x: i32): bool {
  spend(8);
  const height = leastHeight(step, load, least, x);
  if (height < 0) return false;
  const width = sliceWidth[sliceOf(height)];
  // Every piece that is left starts here or further right.
  const widest = ways.widestLeft(step.widest);
  if (ways.widthAtRank(widest) > width - x) return false;

  const next = changetype<Step>(top);
  let nextTop = firstActive(next);
  let nextLoad = 0;
  let nextX = NOWHERE;
  // A piece that fits the gap before `x` could move left.
  let skipped = ways.firstWays(ways.waysWithin(height - load));
  for (let at = firstActive(step); at < top; at += ACTIVE_BYTES) {
    const active = changetype<Active>(at);
    const peak = max(active.peak, load);
    if (active.end > width) return false;
    if (active.end === x) {
      // A higher piece could swap places with this one, if it has the room all along it.
      skipped |=
        ways.firstWays(ways.waysWithin(active.height + height - peak)) & ~ways.firstWays(active.way + 1);
      continue;
    }
    const kept = changetype<Active>(nextTop);
    kept.end = active.end;
    kept.height = active.height;
    kept.way = active.way;
    kept.peak = peak;
    nextTop += ACTIVE_BYTES;
    nextLoad += active.height;
    nextX = min(nextX, active.end);
  }
  next.area = step.area + <f64>load * (x - step.x);
  next.allowed = skips ? ~skipped : -1;
  next.x = x;
  next.room = greatestHeight(next, height);
  next.widest = widest;
  // Where branches are still left out, a failure may only mean that other threads have them.
  if (!remembers || placed < lastDepth || placed + WORTH_REMEMBERING > ways.total) {
    return openStep(next, nextTop, nextLoad, height, nextX);
  }
  const lineupsBefore = lineups;
  if (hasFailed(next, nextTop, height)) return false;
  if (openStep(next, nextTop, nextLoad, height, nextX)) return true;
  // A lineup that did not stack may have failed for its earlier pieces, which the state does not tell.
  if (lineups === lineupsBefore) noteFailure(next, nextTop, height);
  return false;
}

/** Tries the lineup in the highest open box that is wide enough for it. */
function endsWithLineup(height: i32): bool {
  lineups++;
  let width = 0;
  for (let piece = 0; piece < ways.total; piece++) width = max(width, lineupX[piece] + lineupWidth[piece]);
  let slice = sliceCount - 1;
  while (slice >= 0 && (sliceWidth[slice] < width || slack[slice] < 0)) slice--;
  const ceiling = slice < 0 ? 0 : min(ceilingAt(width), highestOpen[slice]);
  if (height > ceiling) return false;
  if (stacks(ways.total, ceiling)) return true;
  hasGivenUp = skips && !goesOnAfterLineup();
  return hasGivenUp;
}
