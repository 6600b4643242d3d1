// Finds a y for each piece of the lineup, or proves that there is none. Columns lie between the pieces' sides.
// In a layout with every piece pushed down, the lowest open spot is a piece's bottom edge, or is waste.
import { Ints, lineupHeight, lineupWidth, lineupX, lineupY, MAX_PIECES, NOWHERE, spend } from './basics';

const UNPLACED = -1;

const sides = changetype<Ints>(memory.data(4 * MAX_PIECES));
const first = changetype<Ints>(memory.data(4 * MAX_PIECES));
const end = changetype<Ints>(memory.data(4 * MAX_PIECES));
const skyline = changetype<Ints>(memory.data(4 * MAX_PIECES));
/** The height of the unplaced pieces in each column. */
const load = changetype<Ints>(memory.data(4 * MAX_PIECES));
/** For each number of placed pieces, the skyline before any of it was given up as waste. */
const skylines = memory.data(4 * MAX_PIECES * (MAX_PIECES + 1));
let count = 0;
let columns = 0;
let ceiling = 0;

/** Whether the first `pieces` of the lineup stack no higher than `height`. */
export function stacks(pieces: i32, height: i32): bool {
  count = pieces;
  ceiling = height;
  columns = 0;
  spend(4 * count);
  // Two pieces share a column if and only if one of them covers the other's left side.
  for (let piece = 0; piece < count; piece++) addSide(lineupX[piece]);
  for (let column = 0; column < columns; column++) skyline[column] = load[column] = 0;
  for (let piece = 0; piece < count; piece++) {
    let column = 0;
    while (sides[column] < lineupX[piece]) column++;
    first[piece] = column;
    for (; column < columns && sides[column] < lineupX[piece] + lineupWidth[piece]; column++) {
      load[column] += lineupHeight[piece];
      if (load[column] > ceiling) return false;
    }
    end[piece] = column;
    lineupY[piece] = UNPLACED;
  }
  return fill(0);
}

function addSide(x: i32): void {
  let at = 0;
  while (at < columns && sides[at] < x) at++;
  if (at < columns && sides[at] === x) return;
  for (let i = columns++; i > at; i--) sides[i] = sides[i - 1];
  sides[at] = x;
}

function fill(placed: i32): bool {
  const saved = changetype<Ints>(skylines + 4 * placed * columns);
  for (let column = 0; column < columns; column++) saved[column] = skyline[column];
  while (true) {
    spend(3 * count);
    const column = lowestColumn();
    if (column < 0 || fillSpot(column, placed)) return true;
    const level = nextLevel(column);
    // The column must still hold its unplaced pieces.
    if (level > ceiling - load[column]) break;
    skyline[column] = level;
  }
  for (let column = 0; column < columns; column++) skyline[column] = saved[column];
  return false;
}

/** Of the lowest columns that still have pieces to take, the fullest. */
function lowestColumn(): i32 {
  let lowest = -1;
  for (let column = 0; column < columns; column++) {
    if (load[column] === 0) continue;
    const rise = lowest < 0 ? -1 : skyline[column] - skyline[lowest];
    if (rise < 0 || (rise === 0 && load[column] > load[lowest])) lowest = column;
  }
  return lowest;
}

function fillSpot(column: i32, placed: i32): bool {
  const level = skyline[column];
  for (let piece = 0; piece < count; piece++) {
    if (!awaits(piece, column) || floorOf(piece) > level || hasUnplacedTwin(piece)) continue;
    lineupY[piece] = level;
    shift(piece, lineupHeight[piece]);
    if (fill(placed + 1)) return true;
    shift(piece, -lineupHeight[piece]);
    lineupY[piece] = UNPLACED;
  }
  return false;
}

/** The least y above the column's level at which one of its pieces can come to rest. */
function nextLevel(column: i32): i32 {
  const level = skyline[column];
  let next = NOWHERE;
  for (let piece = 0; piece < count; piece++) {
    if (!awaits(piece, column)) continue;
    const floor = floorOf(piece);
    if (floor > level) next = min(next, floor);
    else {
      // To lie higher, it must rest on a piece that is still to come and is not in this column.
      for (let other = 0; other < count; other++) {
        const isBeneath =
          lineupY[other] === UNPLACED && first[other] < end[piece] && end[other] > first[piece];
        if (isBeneath && !awaits(other, column)) next = min(next, floorOf(other) + lineupHeight[other]);
      }
    }
  }
  return next;
}

function awaits(piece: i32, column: i32): bool {
  return lineupY[piece] === UNPLACED && first[piece] <= column && column < end[piece];
}

function floorOf(piece: i32): i32 {
  let floor = 0;
  for (let column = first[piece]; column < end[piece]; column++) floor = max(floor, skyline[column]);
  return floor;
}

/** Pieces of one height in the same columns can swap places, so they go in order. */
function hasUnplacedTwin(piece: i32): bool {
  for (let other = 0; other < piece; other++) {
    const isAlike = first[other] === first[piece] && end[other] === end[piece];
    if (isAlike && lineupY[other] === UNPLACED && lineupHeight[other] === lineupHeight[piece]) return true;
  }
  return false;
}

function shift(piece: i32, height: i32): void {
  for (let column = first[piece]; column < end[piece]; column++) {
    skyline[column] += height;
    load[column] -= height;
  }
}
