import {
  type Instance,
  leastBlock,
  pieceArea,
  pieceCount,
  transposeInstance,
} from '../../instance/instance.ts';
import { emptyPacking, measure, type Packing, transposePacking } from '../../instance/packing.ts';
import { Sheets } from '../../instance/sheets.ts';
import { power } from './power.ts';

/** Widths rise from the square's by this step, for as long as about so many pieces are placed in all. */
const WIDTH_STEP = 1.1;
const PLACEMENTS = 3000;
const MOST_WIDTHS = 20;

/** Rows from the bottom up, tallest pieces first, each lying flat if it can. */
function packShelves({ kinds }: Instance, width: number): Packing {
  const packing = emptyPacking(pieceCount(kinds));
  let first = 0;
  const runs = kinds.map((kind) => {
    const isTurned = kind.canTurn && kind.height <= width && (kind.height > kind.width || kind.width > width);
    const [wide, high] = isTurned ? [kind.height, kind.width] : [kind.width, kind.height];
    first += kind.count;
    return { from: first - kind.count, to: first, wide, high, isTurned };
  });
  let [x, floor, ceiling] = [0, 0, 0];
  for (const { from, to, wide, high, isTurned } of runs.sort((a, b) => b.high - a.high)) {
    for (let piece = from; piece < to; piece++) {
      if (x + wide > width) [x, floor] = [0, ceiling];
      packing.x[piece] = x;
      packing.y[piece] = floor;
      packing.turned[piece] = Number(isTurned);
      x += wide;
      ceiling = Math.max(ceiling, floor + high);
    }
  }
  return measure(packing, kinds);
}

function packAtSeveralWidths(instance: Instance): Packing[] {
  const { kinds, rules } = instance;
  const least = Math.max(leastBlock(kinds).width, (rules.minWidth - rules.border) / rules.cell);
  const { maxBlockWidth } = new Sheets(instance);
  const tries = Math.min(MOST_WIDTHS, Math.ceil(PLACEMENTS / pieceCount(kinds)));
  const widths = Array.from({ length: tries }, (_, i) => Math.sqrt(pieceArea(kinds)) * power(WIDTH_STEP, i));
  // Under a limit on the height, the widest rows are the likeliest to fit.
  if (rules.maxHeight < Infinity) widths[tries - 1] = maxBlockWidth;
  const allowed = new Set(widths.map((width) => Math.min(maxBlockWidth, Math.max(least, width))));
  return [...allowed].map((width) => packShelves(instance, width));
}

/** A plain packing in a few milliseconds, fit for a guillotine, unless it misses the sheet's limits. */
export function quickPacking(instance: Instance): Packing | undefined {
  const sheets = new Sheets(instance);
  const [best] = [
    ...packAtSeveralWidths(instance),
    ...packAtSeveralWidths(transposeInstance(instance)).map(transposePacking),
  ].sort((a, b) => sheets.compare(a, b));
  return sheets.around(best.width, best.height) && best;
}
