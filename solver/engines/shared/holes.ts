import { findCuts } from '../../cuts/cuts.ts';
import type { Box, Size } from '../../instance/instance.ts';
import { FreeSpace, type Rectangle } from './free-space.ts';

const areaOf = ({ width, height }: Size): number => width * height;

const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** What some pieces leave of a block, as rectangles that do not overlap, largest first. */
export function freeHoles(block: Size, pieces: Rectangle[]): Rectangle[] {
  const space = new FreeSpace(block);
  for (const piece of pieces) space.take(piece);
  const holes: Rectangle[] = [];
  for (let hole = space.largestHole(); hole; hole = space.largestHole()) {
    holes.push(hole);
    space.take(hole);
  }
  return holes;
}

/** The same for a guillotine: the empty parts that fall off as the pieces are cut out. */
export function sawnHoles({ width, height }: Size, pieces: Rectangle[]): Rectangle[] {
  const boxes = pieces.map(
    ({ x, y, width, height }): Box => ({ low: [x, y], high: [x + width, y + height] }),
  );
  return findCuts({ low: [0, 0], high: [width, height] }, boxes)
    .flatMap(({ axis, at, part: { low, high } }) => {
      const part = { x: low[0], y: low[1], width: high[0] - low[0], height: high[1] - low[1] };
      const [start, side] = axis === 0 ? ['x', 'width'] : ['y', 'height'];
      return [
        { ...part, [side]: at - low[axis] },
        { ...part, [start]: at, [side]: high[axis] - at },
      ];
    })
    .filter((part) => !pieces.some((piece) => overlaps(part, piece)))
    .sort((a, b) => areaOf(b) - areaOf(a));
}
