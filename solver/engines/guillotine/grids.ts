import { type Instance, type Kind, type Size, transposeInstance } from '../../instance/instance.ts';
import { emptyPacking, measure, type Packing, transposePacking } from '../../instance/packing.ts';
import { lastWhere, Sheets } from '../../instance/sheets.ts';

/** Grids with pieces both ways round are tried up to so many columns of each. */
const MIXED_COLUMNS = 100;

/** How many columns have the piece as it is, and how many have it turned. */
type Columns = [number, number];

function* columnsOf({ count, canTurn }: Kind): Generator<Columns> {
  for (let columns = 1; columns <= count; columns++) {
    yield [columns, 0];
    if (!canTurn) continue;
    yield [0, columns];
    const most = columns <= MIXED_COLUMNS ? Math.min(MIXED_COLUMNS, count - columns) : 0;
    for (let turned = 1; turned <= most; turned++) yield [columns, turned];
  }
}

function blockOf({ width, height, count }: Kind, [asIs, turned]: Columns): Size {
  const enough = asIs ? height * Math.ceil(count / asIs) : width * Math.ceil(count / turned);
  const isTooLow = (top: number): boolean =>
    asIs * Math.floor(top / height) + turned * Math.floor(top / width) < count;
  return {
    width: asIs * width + turned * height,
    height: asIs && turned ? 1 + lastWhere(enough, isTooLow) : enough,
  };
}

function bestColumns(instance: Instance): Packing {
  const [kind] = instance.kinds;
  const sheets = new Sheets(instance);
  let best = { columns: [1, 0] as Columns, block: blockOf(kind, [1, 0]) };
  for (const columns of columnsOf(kind)) {
    const block = blockOf(kind, columns);
    if (sheets.compare(block, best.block) < 0) best = { columns, block };
  }
  const packing = emptyPacking(kind.count);
  let [piece, x] = [0, 0];
  for (const [turned, columns] of best.columns.entries()) {
    const [wide, high] = turned ? [kind.height, kind.width] : [kind.width, kind.height];
    for (let column = 0; column < columns; column++, x += wide) {
      for (let y = 0; y + high <= best.block.height && piece < kind.count; y += high, piece++) {
        [packing.x[piece], packing.y[piece], packing.turned[piece]] = [x, y, turned];
      }
    }
  }
  return measure(packing, instance.kinds);
}

/** For copies of one piece: the best grid with a turned one beside it, and with a turned one above it. */
export function gridsOf(instance: Instance): Packing[] {
  if (instance.kinds.length > 1) return [];
  return [bestColumns(instance), transposePacking(bestColumns(transposeInstance(instance)))];
}
