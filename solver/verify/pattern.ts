import type { Offcut, Pattern } from '../model/plan.ts';
import type { CuttingPlanInput, StockInput } from '../model/plan-input.ts';
import { cutFaults } from './cuts.ts';
import { clashFaults, isAtMost, isClose, lengthTolerance, nameOf, pieceFaults } from './geometry.ts';

export const areaOf = ({ width, height }: Pick<Offcut, 'width' | 'height'>): number => width * height;

function* placementFaults(input: CuttingPlanInput, pattern: Pattern): Generator<string> {
  for (const placed of pattern.placements) {
    const piece = input.pieces[placed.piece];
    if (!piece) return yield `there is no ${nameOf(placed)}`;
    yield* pieceFaults(piece, placed, input.allowRotation);
    if ((piece.material ?? null) !== pattern.material) yield `${nameOf(placed)} is on another material`;
  }
  const used = pattern.placements.reduce((sum, placed) => sum + areaOf(placed), 0);
  if (!(Math.abs(pattern.fill - used / areaOf(pattern)) <= 1e-9)) yield 'the fill is wrong';
}

function* spacingFaults(
  { kerf, margin }: CuttingPlanInput,
  stock: StockInput,
  pattern: Pattern,
): Generator<string> {
  const margins = stock.margins ?? { left: margin, right: margin, bottom: margin, top: margin };
  const tolerance = lengthTolerance(pattern);
  const kept = [...pattern.placements, ...pattern.offcuts];
  const outside = kept.find(({ x, y, width, height }) => {
    const clearance = Math.min(
      x - (margins.left ?? 0),
      y - (margins.bottom ?? 0),
      pattern.width - (margins.right ?? 0) - x - width,
      pattern.height - (margins.top ?? 0) - y - height,
    );
    return !(clearance >= -tolerance);
  });
  if (outside) yield `${nameOf(outside)} lies outside the margins`;
  yield* clashFaults(kept, (kerf ?? 0) - tolerance);
}

function* offcutFaults({ minOffcut }: CuttingPlanInput, pattern: Pattern): Generator<string> {
  const tenth = Math.min(pattern.width, pattern.height) / 10;
  const least = minOffcut ?? { width: tenth, height: tenth };
  const tolerance = lengthTolerance(pattern);
  const [short, long] = [Math.min(least.width, least.height), Math.max(least.width, least.height)];
  for (const [index, { width, height }] of pattern.offcuts.entries()) {
    if (Math.min(width, height) + tolerance < short || Math.max(width, height) + tolerance < long) {
      yield 'an offcut is too small';
    }
    if (index > 0 && !isAtMost(width * height, areaOf(pattern.offcuts[index - 1])))
      yield 'the offcuts are out of order';
  }
}

/** With the replay, which shows that stages never fall, this proves that the pieces come apart in so many rounds. */
function* roundFaults({ maxStages, firstCut }: CuttingPlanInput, { cuts }: Pattern): Generator<string> {
  let startsAlongWidth = firstCut ? firstCut === 'ALONG_WIDTH' : undefined;
  for (const [index, { x1, y1, x2, y2, stage }] of cuts.entries()) {
    if (!Number.isInteger(stage) || stage > (maxStages ?? Infinity))
      yield `cut ${index + 1} is past the last stage`;
    if (stage === 0 || (x1 === x2 && y1 === y2)) continue;
    const impliesAlongWidth = (y1 === y2) === (stage % 2 === 1);
    startsAlongWidth ??= impliesAlongWidth;
    if (impliesAlongWidth !== startsAlongWidth) yield `cut ${index + 1} runs across its stage`;
  }
}

export function* patternFaults(input: CuttingPlanInput, pattern: Pattern): Generator<string> {
  const stock = input.stock[pattern.stock];
  if (!stock) return yield `there is no stock ${pattern.stock}`;
  if (!isClose(pattern.width, stock.width) || !isClose(pattern.height, stock.height)) {
    yield "the sheet is not of its stock's size";
  }
  if ((stock.material ?? pattern.material) !== pattern.material) yield 'the stock is of another material';
  if (!Number.isInteger(pattern.repeats) || pattern.repeats < 1 || pattern.placements.length === 0) {
    yield 'nothing is cut';
  }
  yield* placementFaults(input, pattern);
  yield* spacingFaults(input, stock, pattern);
  yield* offcutFaults(input, pattern);
  if (!input.guillotine) return;
  yield* cutFaults(pattern, input.kerf ?? 0, lengthTolerance(pattern));
  yield* roundFaults(input, pattern);
}
