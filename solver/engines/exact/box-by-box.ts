// Intervals search one box at a time.
import { pieceArea, type Size } from '../../instance/instance.ts';
import type { Kernel, Trial } from './kernel.ts';
import type { Answer, Question } from './question.ts';

/** Heights are refuted together while they differ by this share of the slack, within these limits. */
const SLACK_SHARE = 0.6;
const LEAST_SPREAD = 0.002;
const MOST_SPREAD = 0.04;
/** On a fine grid, lineups that fail alike can be without number. */
export const COARSE_HEIGHT = 128;
const PATIENCE = 300;

export function answerByIntervals(kernel: Kernel, trial: Trial, question: Question): Answer {
  const { kinds, boxes, ceilingAt } = question;
  const open = boxes.slices.filter((slice) => slice.isOpen);
  const [lowest, highest] = [open[0].low, open[open.length - 1].high];
  const refuted: Answer = { type: 'refuted', bound: boxes.bound };

  const tryBox = ({ width, height }: Size, isShared: boolean): Answer => {
    const patience = height <= COARSE_HEIGHT ? Infinity : PATIENCE;
    const fits = kernel.intervals({ kinds, box: { width, height }, patience, isShared });
    if (!fits) return fits === false ? refuted : { type: 'undecided', instead: 'sweep' };
    return {
      type: 'fits',
      packing: fits,
    };
  };

  /** One box around all of these heights. If it holds a layout that is of no use, they are tried in halves. */
  const tryHeights = (low: number, high: number): Answer => {
    const width = boxes.widthAround(low, high);
    const answer = width > 0 ? tryBox({ width, height: high }, false) : refuted;
    const isUseful = answer.type === 'fits' && answer.packing.height <= ceilingAt(answer.packing.width);
    if (answer === refuted || isUseful || low === high) return answer;
    const middle = (low + high) >> 1;
    const lower = tryHeights(low, middle);
    return lower === refuted ? tryHeights(middle + 1, high) : lower;
  };

  const slack = Math.max(...open.map(({ width, high }) => width * high)) / pieceArea(kinds) - 1;
  const stride = Math.floor(lowest * Math.min(MOST_SPREAD, Math.max(LEAST_SPREAD, SLACK_SHARE * slack)));
  if (boxes.shift === 0 && (stride <= 1 || open.length === 1 || highest <= COARSE_HEIGHT)) {
    for (const { width, high } of open) {
      const answer = tryBox({ width, height: high }, true);
      if (answer !== refuted) return answer;
    }
    return refuted;
  }
  // Halving differs from thread to thread, so they divide the heights instead of the branches.
  for (let low = lowest; low <= highest; low += stride) {
    if (!trial.claimsBranch()) continue;
    const answer = tryHeights(low, Math.min(highest, low + stride - 1));
    if (answer !== refuted) return answer;
  }
  return { type: 'refuted', bound: boxes.target };
}
