// With many copies of few sizes, most of a strip is best laid in blocks of ribbons, as a person would:
//
//   |  A  |  A  | B |
//   |-----|-----|---|     Which ribbons go side by side, and how far, comes from the cutting-stock program.
//   |  A  |  A  | B |     The beam places what is left.

import { type Kind, pieceCount, type Size, transposeKinds } from '../../instance/instance.ts';
import type { Placed } from '../../instance/packing.ts';
import { MAX_PRICED_KINDS, type Pattern, patternsFor } from '../bounds/index.ts';
import type { Random } from '../shared/random.ts';

const COPIES_FOR_RIBBONS = 8;
const MAX_PROGRAM_WORK = 2e7;
const MAX_LENGTHS = 400;

export const suitsRibbons = (kinds: readonly Kind[]): boolean =>
  kinds.length <= MAX_PRICED_KINDS && pieceCount(kinds) >= COPIES_FOR_RIBBONS * kinds.length;

/** A length at which the ribbons end nearly level. Area that is left to the beam is taken to waste `beamWaste`. */
function levelLength({ ways, columns }: Pattern, beamWaste: number): number {
  const across = ways.reduce((sum, way) => sum + way.height, 0);
  const sides = [...new Set(ways.map((way) => way.width))];
  let best = { length: 0, cost: beamWaste * across * columns };
  for (const side of sides) {
    const most = Math.floor(columns / side + 1e-6);
    for (let rows = most; rows > Math.max(0, most - MAX_LENGTHS / sides.length); rows--) {
      const length = rows * side;
      const ragged = ways.reduce((sum, way) => sum + way.height * (length % way.width), 0);
      const cost = ragged + beamWaste * across * (columns - length);
      if (cost < best.cost) best = { length, cost };
    }
  }
  return best.length;
}

/** Blocks of ribbons from the bottom of the strip up; nothing if even sliced pieces would overrun the strip. */
export function layRibbons(
  kinds: readonly Kind[],
  strip: Size,
  random: Random,
  spend: (work: number) => void,
): Placed[] | undefined {
  let work = 0;
  // The program's columns are the strip's rows, so a way's height lies across the strip.
  const patterns = patternsFor(transposeKinds(kinds), strip.width, (more) => {
    work += more;
    return work < MAX_PROGRAM_WORK;
  });
  spend(work / 8);
  const needed = patterns.reduce((sum, { columns }) => sum + columns, 0);
  if (patterns.length === 0 || needed > strip.height * (1 + 1e-9)) return undefined;

  const beamWaste = random.logBetween(0.003, 0.1);
  const supply = kinds.map(({ count }) => count);
  const placed: Placed[] = [];
  let bottom = 0;
  for (const pattern of patterns) {
    // A few more pieces left over give the beam a choice.
    const kept = random.below(2) * random.below(4) * pattern.ways[0].width;
    const length = levelLength({ ...pattern, columns: pattern.columns - kept }, beamWaste);
    const block: Placed[] = [];
    let x = 0;
    for (const { kind, width: height, height: width } of pattern.ways) {
      const turned = Number(width !== kinds[kind].width);
      for (let y = 0; y + height <= length && supply[kind] > 0; y += height, supply[kind]--) {
        block.push({ kind, x, y: bottom + y, width, height, turned });
      }
      x += width;
    }
    for (const piece of block.sort((a, b) => a.y - b.y)) placed.push(piece);
    bottom += length;
  }
  return bottom <= strip.height ? placed : undefined;
}
