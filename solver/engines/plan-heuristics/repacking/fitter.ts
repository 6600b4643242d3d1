import type { Context } from '../context.ts';
import { MATCHES_WIDTH, SNUG_HEIGHT, SNUG_WIDTH, SPACE, SPACE_HEIGHT, SPACE_WIDTH } from '../sheets/sheet.ts';
import type { Draft } from './draft.ts';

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
  const { sheets } = draft;
  const area = context.ways.areas[kind];
  const shortSide = Math.min(widths[2 * kind], heights[2 * kind]);
  let least = Infinity;
  let bestSheet = -1;
  let bestSpace = 0;
  let bestWay = 0;
  let seen = 0;
  for (let index = 0; index < sheets.length; index++) {
    const sheet = sheets[index];
    if (area > sheet.largest || shortSide > sheet.broadest) continue;
    const { spaces, spacesEnd } = sheet;
    seen += spacesEnd;
    for (let space = 0; space < spacesEnd; space += SPACE) {
      const roomWidth = spaces[space + SPACE_WIDTH];
      const roomHeight = spaces[space + SPACE_HEIGHT];
      for (let way = 2 * kind; way < 2 * kind + 2; way++) {
        const width = widths[way];
        const height = heights[way];
        if (width > roomWidth || height > roomHeight) continue;
        const loss = lossOf(spaces, space, width, height, rule);
        if (loss >= least || (bestSheet >= 0 && random.fraction() < BLINK)) continue;
        least = loss;
        bestSheet = index;
        bestSpace = space;
        bestWay = way;
      }
    }
  }
  context.work += 4 + (sheets.length >> 1) + (seen >> 2);
  if (bestSheet < 0) return false;
  const { count, width, height } = sheets[bestSheet];
  if (count === 0 && widths[bestWay ^ 1] <= width && heights[bestWay ^ 1] <= height)
    bestWay ^= random.below(2);
  draft.place(bestSheet, bestSpace, bestWay);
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
  const step = spaces[space + MATCHES_WIDTH]
    ? Math.abs(snugWidth - width) * height
    : Math.abs(snugHeight - height) * width;
  if (rule === LEAST_SLIVER)
    return Math.min(beside * height, above * width, step) + 0.01 * roomWidth * roomHeight;
  // The least room that the piece takes from.
  return (
    step + (width <= snugWidth && height <= snugHeight ? snugWidth * snugHeight : roomWidth * roomHeight)
  );
}
