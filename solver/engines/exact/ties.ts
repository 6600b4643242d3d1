import { type Instance, pieceCount, type Size, turnsAsAWhole } from '../../instance/instance.ts';
import { transposePacking } from '../../instance/packing.ts';
import { lastWhere } from '../../instance/sheets.ts';
import { bothViews, type View, viewsOf } from '../bounds/index.ts';
import type { Recorder } from '../shared/recorder.ts';
import { oneBox } from './boxes.ts';
import { MAX_PIECES } from './kernel.ts';
import { piecesToSweep } from './largest.ts';
import type { Prover, Reins } from './prover.ts';

interface Tie {
  view: View;
  box: Size;
}

/** Listing the ties looks at no more heights than this, from the squarest down. */
const MAX_HEIGHTS = 300_000;

const blockOf = ({ view, box }: Tie): Size =>
  view.isTransposed ? { width: box.height, height: box.width } : box;

/** The largest boxes of a view, no higher than wide, whose sheets have this area. */
function* boxesOfArea({ sheets, leastHeight, pieceArea }: View, area: number): Generator<Size> {
  const highest = Math.min(sheets.maxBlockWidth, sheets.maxBlockHeight);
  const squarest = lastWhere(highest, (side) => sheets.area(side, side) <= area);
  let width = squarest;
  for (let height = squarest; height >= Math.max(leastHeight, squarest - MAX_HEIGHTS); height--) {
    const narrower = width;
    for (let leap = 1; leap >= 1; ) {
      const fits = width + leap <= sheets.maxBlockWidth && sheets.area(width + leap, height) <= area;
      if (fits) width += leap;
      leap = fits ? 2 * leap : leap >> 1;
    }
    const isNew = width > narrower || height === squarest;
    if (isNew && width * height >= pieceArea && sheets.area(width, height) === area) yield { width, height };
  }
}

function tryTie({ view, box }: Tie, recorder: Recorder, prover: Prover, goesOn: Reins['goesOn']): void {
  const { kinds, isTransposed } = view;
  const question = { kinds, boxes: oneBox(box), pieces: 0, ceilingAt: () => box.height };
  for (;;) {
    question.pieces = piecesToSweep(kinds, question.boxes, question.pieces);
    const answer = prover.decide(question, goesOn);
    if (answer.type === 'fits')
      recorder.offer(isTransposed ? transposePacking(answer.packing) : answer.packing);
    if (answer.type !== 'partly') return;
  }
}

/** Tries the sheets of the best area that are squarer, or as square and wider, within a budget of work. */
export function settleTie(instance: Instance, recorder: Recorder, prover: Prover, budget: number): void {
  const area = recorder.bestArea();
  if (area === Infinity || pieceCount(instance.kinds) > MAX_PIECES) return;
  // The recorder mirrors a layout itself if every piece may turn.
  const views = turnsAsAWhole(instance.kinds) ? viewsOf(instance) : bothViews(instance);
  const ties = views
    .flatMap((view) => [...boxesOfArea(view, area)].map((box) => ({ view, box })))
    .filter((tie) => recorder.improves(blockOf(tie)))
    .sort((a, b) => recorder.sheets.compare(blockOf(a), blockOf(b)));
  let left = budget;
  for (const [index, tie] of ties.entries()) {
    if (!recorder.improves(blockOf(tie))) return;
    const reserve = index < ties.length - 1 ? left / 2 : 0;
    tryTie(tie, recorder, prover, (work) => {
      left -= work;
      return left > reserve && !recorder.isStopped();
    });
  }
}
