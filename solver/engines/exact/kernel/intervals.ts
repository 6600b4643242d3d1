// Gives the largest pieces an interval of x first, and narrows the intervals later (Simonis and O'Sullivan 2008;
// Huang and Korf 2013). The smallest pieces are rarely reached, so they cost little.
import { Ints, lineupHeight, lineupKind, spend } from './basics';
import { lastDepth, startBranches, takesBranch } from './branches';
import * as columns from './columns';
import {
  addCore,
  clearCores,
  coresStack,
  hasOverflowed,
  least,
  loosest,
  MAX_CORES,
  most,
  narrow,
  pieceLevel,
  pieceWidth,
  propagate,
  removeCore,
  trailLength,
  undo,
} from './cores';
import { addDemand, addLevel, clearDemand, clearLevels, levelOf, tallest, wastesMoreThan } from './demand';

/** A piece's first interval is at most this share of its width. */
const FIRST_SPAN = 0.7;
/** An interval is halved before the next piece is placed if it has this many halves of that piece's area. */
const LOOSE_HALVES = 3;
const DIVIDE_AT = 4;
const SAMPLE_FROM = 3;

// What a branch returns. Between these, so many of the largest pieces' cores did not stack.
const GAVE_UP = -2;
const FOUND = -1;
const UNEXPLAINED = MAX_CORES + 1;

// By piece, twice: as given, and turned.
const wayHeight = changetype<Ints>(memory.data(8 * MAX_CORES));
const wayLevel = changetype<Ints>(memory.data(8 * MAX_CORES));
const wallGap = changetype<Ints>(memory.data(8 * MAX_CORES));
const lastWay = changetype<Ints>(memory.data(4 * MAX_CORES));
let pieces = 0;
let boxWidth = 0;
let boxHeight = 0;
let slack: i64 = 0;
let patience = 0;

export function clearPieces(): void {
  pieces = 0;
  clearLevels();
}

/** The gaps are those at a wall that it need not leave. A `turnedGap` of -1 says that it cannot turn. */
export function addPiece(kind: i32, width: i32, height: i32, gap: i32, turnedGap: i32): void {
  const way = 2 * pieces;
  lineupKind[pieces] = kind;
  lastWay[pieces++] = turnedGap < 0 ? way : way + 1;
  wayHeight[way] = height;
  wayHeight[way + 1] = width;
  wallGap[way] = gap;
  wallGap[way + 1] = turnedGap;
  addLevel(height);
  if (turnedGap >= 0) addLevel(width);
}

/** 1 if the pieces fit the box, 0 if not, and -1 once more than `lineups` have not stacked. */
export function fitsByIntervals(width: i32, height: i32, lineups: i32, isShared: bool): i32 {
  boxWidth = width;
  boxHeight = height;
  slack = <i64>width * height;
  patience = lineups;
  startBranches(isShared ? DIVIDE_AT : -1, SAMPLE_FROM);
  spend(20 * pieces);
  clearCores();
  clearDemand();
  for (let way = 0; way < 2 * pieces; way++) wayLevel[way] = levelOf(wayHeight[way]);
  for (let piece = 0; piece < pieces; piece++) {
    addDemand(leastLevel(piece), areaOf(piece));
    slack -= areaOf(piece);
  }
  columns.reset(width, height, tallest());
  const result = search(0, 0);
  if (result === FOUND) return 1;
  return result === GAVE_UP || hasOverflowed ? -1 : 0;
}

function areaOf(piece: i32): i64 {
  return <i64>wayHeight[2 * piece] * wayHeight[2 * piece + 1];
}

function leastLevel(piece: i32): i32 {
  return min(wayLevel[2 * piece], wayLevel[lastWay[piece]]);
}

function search(placed: i32, depth: i32): i32 {
  if (!takesBranch(depth)) return UNEXPLAINED;
  spend(12);
  const mark = trailLength;
  const result = propagate() && !wastesMoreThan(slack) ? branch(placed, depth) : UNEXPLAINED;
  if (result < 0) return result;
  undo(mark);
  // Skipping branches above this depth would put the threads out of step.
  return depth <= lastDepth ? UNEXPLAINED : result;
}

function branch(placed: i32, depth: i32): i32 {
  const piece = loosest(placed < pieces ? (LOOSE_HALVES * areaOf(placed)) >> 1 : 0);
  if (piece < 0) return placed < pieces ? placeNext(placed, depth) : stack();
  const from = least[piece];
  const to = most[piece];
  const middle = (from + to) >> 1;
  const result = searchWithin(piece, from, middle, placed, depth);
  return result < UNEXPLAINED ? result : searchWithin(piece, middle + 1, to, placed, depth);
}

function searchWithin(piece: i32, from: i32, to: i32, placed: i32, depth: i32): i32 {
  const mark = trailLength;
  narrow(piece, from, to);
  const result = search(placed, depth + 1);
  if (result < 0) return result;
  undo(mark);
  return explain(result, placed);
}

/** Cores only grow, so if the first `count` do not stack as they are here, no branch from here can. */
function explain(count: i32, placed: i32): i32 {
  return count <= placed && !coresStack(count, boxHeight) ? count : UNEXPLAINED;
}

/** A layout's largest pieces are a layout too, so the fewest that do not stack explain a failure. */
function stack(): i32 {
  let count = 1;
  while (count <= pieces && coresStack(count, boxHeight)) count++;
  if (count > pieces) return FOUND;
  return patience < 0 || patience-- > 0 ? count : GAVE_UP;
}

function placeNext(piece: i32, depth: i32): i32 {
  const area = areaOf(piece);
  // Copies can swap places, so they go in order: those as given first, and from left to right.
  const isCopy = piece > 0 && lineupKind[piece - 1] === lineupKind[piece];
  const firstWay = 2 * piece + i32(isCopy && lineupHeight[piece - 1] !== wayHeight[2 * piece]);
  let result = UNEXPLAINED;
  addDemand(leastLevel(piece), -area);
  for (let way = firstWay; way <= lastWay[piece] && result === UNEXPLAINED; way++) {
    pieceWidth[piece] = wayHeight[way ^ 1];
    pieceLevel[piece] = wayLevel[way];
    lineupHeight[piece] = wayHeight[way];
    addDemand(wayLevel[way], area);
    result = placeFrom(piece, isCopy && way === firstWay ? least[piece - 1] : 0, wallGap[way], depth);
    addDemand(wayLevel[way], -area);
  }
  addDemand(leastLevel(piece), area);
  return result;
}

function placeFrom(piece: i32, leftmost: i32, gap: i32, depth: i32): i32 {
  const width = pieceWidth[piece];
  const height = lineupHeight[piece];
  const atRightWall = boxWidth - width;
  // In a layout or in its mirror image, the first piece is in the left half.
  const rightmost = piece === 0 ? atRightWall >> 1 : atRightWall;
  const span = <i32>ceil(<f64>width * FIRST_SPAN);
  let result = UNEXPLAINED;
  for (let start = columns.firstHigh(leftmost, height); start <= rightmost && result === UNEXPLAINED; ) {
    const end = columns.firstLow(start, boxWidth, height);
    const last = min(rightmost, end - width);
    if (start === 0 && last >= 0) result = place(piece, 0, 0, depth);
    if (last === atRightWall && last > 0 && last >= start && result === UNEXPLAINED) {
      result = place(piece, last, last, depth);
    }
    const to = min(last, atRightWall - gap - 1);
    for (let from = max(start, gap + 1); from <= to && result === UNEXPLAINED; ) {
      const next = from + (to - from + 1) / ((to - from + span) / span);
      result = place(piece, from, next - 1, depth);
      from = next;
    }
    start = columns.firstHigh(end, height);
  }
  return result;
}

function place(piece: i32, from: i32, to: i32, depth: i32): i32 {
  addCore(piece, from, to);
  const result = search(piece + 1, depth + 1);
  if (result < 0) return result;
  removeCore(piece);
  return explain(result, piece);
}
