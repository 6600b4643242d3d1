// The room in each column of a small box, eight columns to a vector. columns.ts says what each function does.
export const MAX_CELLS = 256;
/** The room of all columns then adds up within a lane's 16 bits. */
export const MAX_CELL_ROOM = 2047;

const LANES = 8;
const MARGIN = 2 * LANES;
/** Columns on either side of the box have no room. */
const ROOM = memory.data(2 * (MAX_CELLS + 2 * MARGIN), 16) + 2 * MARGIN;
let width = 0;

export function reset(columns: i32, height: i32): void {
  width = columns;
  for (let column = 0; column < width + MARGIN; column++) {
    store<i16>(ROOM + 2 * column, column < width ? height : 0);
  }
}

export function take(from: i32, end: i32, amount: i32): void {
  const amounts = i16x8.splat(<i16>amount);
  const lengths = i16x8.splat(<i16>(end - from));
  const start = from & -LANES;
  let offsets = i16x8.add(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(<i16>(start - from)));
  for (let column = start; column < end; column += LANES) {
    const taken = v128.and(amounts, i16x8.lt_u(offsets, lengths));
    v128.store(2 * column, i16x8.sub(v128.load(2 * column, ROOM), taken), ROOM);
    offsets = i16x8.add(offsets, i16x8.splat(<i16>LANES));
  }
}

/** A bit for each of the 16 columns from `from` that has less room than `needed`. */
function lowBits(from: i32, needed: i32): i32 {
  const needs = i16x8.splat(<i16>needed);
  const left = i16x8.lt_s(v128.load(ROOM + 2 * from), needs);
  const right = i16x8.lt_s(v128.load(ROOM + 2 * from, 2 * LANES), needs);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(left, right));
}

export function firstLow(from: i32, end: i32, needed: i32): i32 {
  let column = from;
  let bits = lowBits(column, needed);
  while (bits === 0 && column + 16 < end) {
    column += 16;
    bits = lowBits(column, needed);
  }
  return min(end, column + ctz(bits));
}

export function firstHigh(from: i32, needed: i32): i32 {
  for (let column = from; column < width; column += 16) {
    const bits = lowBits(column, needed) ^ 0xffff;
    if (bits !== 0) return column + ctz(bits);
  }
  return width;
}

export function afterLastLow(from: i32, end: i32, needed: i32): i32 {
  let column = end;
  let bits = lowBits(column - 16, needed);
  while (bits === 0 && column - 16 > from) {
    column -= 16;
    bits = lowBits(column - 16, needed);
  }
  return max(from, column + 16 - clz(bits));
}

export function roomBelow(height: i32): i64 {
  const heights = i16x8.splat(<i16>height);
  let sums = i16x8.splat(0);
  for (let at = 0; at < 2 * width; at += 4 * LANES) {
    const left = v128.load(at, ROOM);
    const right = v128.load(at, ROOM + 2 * LANES);
    sums = i16x8.add(sums, v128.and(left, i16x8.lt_s(left, heights)));
    sums = i16x8.add(sums, v128.and(right, i16x8.lt_s(right, heights)));
  }
  const quarters = i32x4.extadd_pairwise_i16x8_u(sums);
  const halves = i64x2.extract_lane(quarters, 0) + i64x2.extract_lane(quarters, 1);
  return <i32>halves + <i32>(halves >> 32);
}
