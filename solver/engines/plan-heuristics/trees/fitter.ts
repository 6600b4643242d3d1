import type { Context } from '../context.ts';
import type { Draft } from './draft.ts';
import { SNUG_HEIGHT, SNUG_WIDTH, SPACE, SPACE_HEIGHT, SPACE_LEVEL, SPACE_WIDTH } from './tree.ts';

/** No one rule for the best space wins on every input, so each step draws one. */
const LEAST_SLIVER = 0;
const SHORT_SIDE = 1;
export const FIT_RULES = 3;
/** The chance to overlook a better space. */
const BLINK = 0.02;

/** Puts a piece in the space that suits it best. False if it fits none. */
export function placeWell(context: Context, draft: Draft, kind: number, rule: number): boolean {
  const { random } = context;
  const { widths, heights } = context.ways;
  const { trees } = draft;
  let least = Infinity;
  let bestTree = -1;
  let bestSpace = 0;
  let bestWay = 0;
  let seen = 0;
  for (let index = 0; index < trees.length; index++) {
    const { spaces, spacesEnd } = trees[index];
    seen += SPACE + spacesEnd;
    for (let space = 0; space < spacesEnd; space += SPACE) {
      const roomWidth = spaces[space + SPACE_WIDTH];
      const roomHeight = spaces[space + SPACE_HEIGHT];
      for (let way = 2 * kind; way < 2 * kind + 2; way++) {
        const width = widths[way];
        const height = heights[way];
        if (width > roomWidth || height > roomHeight) continue;
        const loss = lossOf(spaces, space, width, height, rule);
        if (loss >= least || (bestTree >= 0 && random.fraction() < BLINK)) continue;
        least = loss;
        bestTree = index;
        bestSpace = space;
        bestWay = way;
      }
    }
  }
  context.work += 2 + (seen >> 3);
  if (bestTree < 0) return false;
  const { count, width, height } = trees[bestTree];
  if (count === 0 && widths[bestWay ^ 1] <= width && heights[bestWay ^ 1] <= height)
    bestWay ^= random.below(2);
  draft.place(bestTree, bestSpace, bestWay);
  return true;
}

function lossOf(spaces: Int32Array, space: number, width: number, height: number, rule: number): number {
  const roomWidth = spaces[space + SPACE_WIDTH];
  const roomHeight = spaces[space + SPACE_HEIGHT];
  const beside = roomWidth - width;
  const above = roomHeight - height;
  if (rule === SHORT_SIDE) return Math.min(beside, above) + 0.01 * Math.max(beside, above);
  const snugWidth = spaces[space + SNUG_WIDTH];
  const snugHeight = spaces[space + SNUG_HEIGHT];
  const step =
    spaces[space + SPACE_LEVEL] & 1
      ? Math.abs(snugWidth - width) * height
      : Math.abs(snugHeight - height) * width;
  if (rule === LEAST_SLIVER)
    return Math.min(beside * height, above * width, step) + 0.01 * roomWidth * roomHeight;
  // The least room that the piece takes from.
  return (
    step + (width <= snugWidth && height <= snugHeight ? snugWidth * snugHeight : roomWidth * roomHeight)
  );
}
