// A skyline is a run of level segments, kept in an Int32Array from some offset:
//   [count, x0, y0, x1, y1, ..., width]
//
//        ____
//   ____|    |      _____      A gap is a segment lower than both of its neighbours.
//            |_gap_|           Segments are named by the index of their x.

/** The height of the strip's sides, and of whatever has reached the ceiling. */
export const WALL = 2 ** 30;

/** How many numbers a skyline of so many segments takes. */
export const skylineLength = (segments: number): number => 2 * segments + 2;

export const heightLeftOf = (line: Int32Array, start: number, segment: number): number =>
  segment === start + 1 ? WALL : line[segment - 1];

export const heightRightOf = (line: Int32Array, start: number, segment: number): number =>
  segment === start + 2 * line[start] - 1 ? WALL : line[segment + 3];

export function copySkyline(from: Int32Array, start: number, to: Int32Array, target: number): void {
  for (let i = skylineLength(from[start]) - 1; i >= 0; i--) to[target + i] = from[start + i];
}

export function lowestGap(line: Int32Array, start: number): number {
  let lowest = start + 1;
  for (let segment = start + 3, end = start + 2 * line[start]; segment < end; segment += 2) {
    if (line[segment + 1] < line[lowest + 1]) lowest = segment;
  }
  return lowest;
}

export function narrowestGap(line: Int32Array, start: number): number {
  let best = start + 1;
  let least = WALL;
  let left = WALL;
  for (let segment = start + 1, last = start + 2 * line[start] - 1; segment <= last; segment += 2) {
    const y = line[segment + 1];
    if (
      y < left &&
      (segment === last ? y < WALL : y < line[segment + 3]) &&
      line[segment + 2] - line[segment] < least
    ) {
      least = line[segment + 2] - line[segment];
      best = segment;
    }
    left = y;
  }
  return best;
}

/** Lifts a whole segment, and joins it with neighbours of that height. */
export function lift(line: Int32Array, start: number, segment: number, height: number): void {
  const end = start + skylineLength(line[start]);
  const joinsLeft = segment > start + 1 && line[segment - 1] === height;
  const joinsRight = segment + 3 < end && line[segment + 3] === height;
  line[segment + 1] = height;
  const removed = (joinsLeft ? 2 : 0) + (joinsRight ? 2 : 0);
  if (removed === 0) return;
  for (let i = joinsLeft ? segment : segment + 2; i + removed < end; i++) line[i] = line[i + removed];
  line[start] -= removed >> 1;
}

/** Lifts the part of a segment that is `width` long and lies at its left or right end. */
export function cover(
  line: Int32Array,
  start: number,
  segment: number,
  width: number,
  height: number,
  atRight: boolean,
): void {
  if (width === line[segment + 2] - line[segment]) {
    lift(line, start, segment, height);
    return;
  }
  for (let i = start + skylineLength(line[start]) - 1; i >= segment; i--) line[i + 2] = line[i];
  line[start]++;
  line[segment + 2] = atRight ? line[segment + 4] - width : line[segment] + width;
  lift(line, start, atRight ? segment + 2 : segment, height);
}

/** Whether a piece can lie anywhere on the skyline without passing the ceiling. */
export function hasRoom(line: Int32Array, start: number, width: number, highestFloor: number): boolean {
  let from = 0;
  for (let segment = start + 1, end = start + 2 * line[start]; segment < end; segment += 2) {
    if (line[segment + 1] > highestFloor) from = line[segment + 2];
    else if (line[segment + 2] - from >= width) return true;
  }
  return false;
}

/** Lifts whatever lies from `left` to `right` to `height`. The skyline starts at 0 and has two segments to spare. */
export function paint(line: Int32Array, left: number, right: number, height: number): void {
  const split = (x: number): number => {
    const end = skylineLength(line[0]);
    let segment = 1;
    while (line[segment] < x) segment += 2;
    if (line[segment] === x) return segment;
    line.copyWithin(segment + 2, segment, end);
    line[segment] = x;
    line[segment + 1] = line[segment - 1];
    line[0]++;
    return segment;
  };
  const first = split(left);
  const next = split(right);
  line.copyWithin(first + 2, next, skylineLength(line[0]));
  line[0] -= (next - first - 2) >> 1;
  lift(line, 0, first, height);
}

export function areaUnder(line: Int32Array, ceiling: number): number {
  let area = 0;
  for (let segment = 1; segment < 2 * line[0]; segment += 2) {
    area += (line[segment + 2] - line[segment]) * Math.min(ceiling, line[segment + 1]);
  }
  return area;
}
