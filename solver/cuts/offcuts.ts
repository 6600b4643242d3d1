// Chooses a pattern's offcuts, the largest first, and the cuts that leave them whole.
import type { Box, Size } from '../instance/instance.ts';
import type { PlanInstance } from '../instance/plan/instance.ts';
import { AXES, boxAround, moved, overlap } from './boxes.ts';
import { ANY_ROUND, type Division, findStagedCuts, type Kept, type Round, trim } from './cuts.ts';
import { emptyBoxes, type SizeTest, without } from './empty-boxes.ts';

/** All in one measure, and grown by the kerf. */
export interface StockSheet {
  whole: Box;
  /** Inside the margins. */
  usable: Box;
  minOffcut: Size;
  kerf: number;
}

export interface Cutting {
  cuts: Division[];
  offcuts: Box[];
}

type CutRules = Pick<PlanInstance, 'guillotine' | 'maxStages' | 'firstCut'>;

/** Of one pattern with free cuts. Only a tiny `minOffcut` gives more. */
const MAX_FREE_OFFCUTS = 500;
/** With guillotine cuts, only this many are chosen. The others are what the cuts then happen to leave. */
const MAX_CHOSEN_OFFCUTS = 6;
/** Trying an offcut means cutting the whole pattern again, so a crowded one has fewer tries. */
const MAX_PIECES_RECUT = 10_000;
const MAX_TRIES = 8;

const sizeTest =
  ({ width, height }: Size): SizeTest =>
  ({ low, high }) =>
    (high[0] - low[0] >= width && high[1] - low[1] >= height) ||
    (high[0] - low[0] >= height && high[1] - low[1] >= width);

const areaOf = ({ low, high }: Box, kerf: number): number =>
  (high[0] - low[0] - kerf) * (high[1] - low[1] - kerf);

const largestOf = (boxes: Box[], kerf: number): Box =>
  boxes.reduce((best, box) => (areaOf(box, kerf) > areaOf(best, kerf) ? box : best), boxes[0]);

function freeOffcuts(empty: Box[], kerf: number, isLarge: SizeTest): Box[] {
  const offcuts: Box[] = [];
  for (let left = empty; left.length > 0 && offcuts.length < MAX_FREE_OFFCUTS; ) {
    const largest = largestOf(left, kerf);
    offcuts.push(largest);
    left = without(left, largest, isLarge);
  }
  return offcuts;
}

function firstRounds({ maxStages, firstCut }: CutRules): Round[] {
  if (firstCut) return [{ stage: 1, axis: firstCut === 'ALONG_WIDTH' ? 1 : 0 }];
  return maxStages < Infinity ? AXES.map((axis) => ({ stage: 0, axis })) : [ANY_ROUND];
}

/** What each cut that parts pieces would leave of a box that it runs through. */
function sidesOf(box: Box, cuts: Division[]): Box[] {
  return cuts
    .filter(
      ({ axis, at, part, stage }) =>
        stage > 0 && box.low[axis] < at && at < box.high[axis] && overlap(box, part),
    )
    .flatMap(({ axis, at }) => [moved(box, 'high', axis, at), moved(box, 'low', axis, at)]);
}

function fewestCuts(
  board: Box,
  pieces: Box[],
  offcuts: Box[],
  rules: CutRules,
  isStripByStrip: boolean,
): Division[] | undefined {
  const kept: Kept[] = [...pieces, ...offcuts.map((box) => ({ ...box, isOffcut: true }))];
  return firstRounds(rules)
    .map((round) => findStagedCuts(board, kept, round, { maxStages: rules.maxStages, isStripByStrip }))
    .filter((found) => found !== undefined)
    .sort((a, b) => a.length - b.length)[0];
}

/** Shared trims leave the largest waste, so they choose the offcuts. */
function chooseOffcuts(sheet: StockSheet, pieces: Box[], empty: Box[], rules: CutRules): Cutting {
  const { kerf } = sheet;
  const isLarge = sizeTest(sheet.minOffcut);
  // With the margins off first, no waste that is left has a margin on it.
  const marginCuts: Division[] = [];
  const board = trim(sheet.whole, boxAround([...pieces, ...empty]), marginCuts);
  const cutAround = (offcuts: Box[]): Cutting | undefined => {
    const cuts = fewestCuts(board, pieces, offcuts, rules, false);
    if (!cuts) return undefined;
    const leftOver = cuts.flatMap(({ waste }) => (waste && isLarge(waste) ? [waste] : []));
    return { cuts: marginCuts.concat(cuts), offcuts: offcuts.concat(leftOver) };
  };

  let best = cutAround([]);
  if (!best) throw new Error('A plan failed verification: the allowed cuts do not take a pattern apart.');
  const chosen: Box[] = [];
  let tries = Math.min(MAX_TRIES, Math.floor(MAX_PIECES_RECUT / pieces.length));
  for (let left = empty; left.length > 0 && tries > 0 && chosen.length < MAX_CHOSEN_OFFCUTS; ) {
    let next = largestOf(
      best.offcuts.filter((box) => !chosen.includes(box)),
      kerf,
    );
    const wanted = largestOf(left, kerf);
    if (!next || areaOf(next, kerf) < areaOf(wanted, kerf)) {
      tries--;
      const tried = cutAround([...chosen, wanted]);
      if (!tried) {
        left = [...left.filter((box) => box !== wanted), ...sidesOf(wanted, best.cuts).filter(isLarge)];
        continue;
      }
      [best, next] = [tried, wanted];
    }
    chosen.push(next);
    left = without(left, next, isLarge);
  }
  return { cuts: best.cuts, offcuts: best.offcuts.sort((a, b) => areaOf(b, kerf) - areaOf(a, kerf)) };
}

/** As at a saw: the left and bottom edges are trimmed, and then each strip is taken with its own trims. */
function cutByStrips(
  { whole }: StockSheet,
  pieces: Box[],
  offcuts: Box[],
  rules: CutRules,
): Cutting | undefined {
  const edgeCuts: Division[] = [];
  const squared = trim(whole, { low: boxAround([...pieces, ...offcuts]).low, high: whole.high }, edgeCuts);
  const cuts = fewestCuts(squared, pieces, offcuts, rules, true);
  return cuts && { cuts: edgeCuts.concat(cuts), offcuts };
}

function guillotineCutting(sheet: StockSheet, pieces: Box[], empty: Box[], rules: CutRules): Cutting {
  const isCrowded = pieces.length > MAX_PIECES_RECUT / MAX_TRIES;
  const shared = empty.length > 0 ? chooseOffcuts(sheet, pieces, empty, rules) : undefined;
  const byStrips = isCrowded ? undefined : cutByStrips(sheet, pieces, shared?.offcuts ?? [], rules);
  return byStrips ?? shared ?? chooseOffcuts(sheet, pieces, empty, rules);
}

/** Throws a plain Error if the rules ask for cuts that the pattern does not allow. */
export function findCutting(sheet: StockSheet, pieces: Box[], rules: CutRules): Cutting {
  const isLarge = sizeTest(sheet.minOffcut);
  const empty = emptyBoxes(sheet.usable, pieces, isLarge);
  if (rules.guillotine) return guillotineCutting(sheet, pieces, empty, rules);
  return { cuts: [], offcuts: freeOffcuts(empty, sheet.kerf, isLarge) };
}
