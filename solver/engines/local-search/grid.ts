import type { Instance } from '../../instance/instance.ts';
import { emptyPacking, type Packing } from '../../instance/packing.ts';
import { Sheets } from '../../instance/sheets.ts';

/** The best plain grid for copies of one piece. */
export function gridPacking(instance: Instance): Packing | undefined {
  if (instance.kinds.length > 1) return undefined;
  const [kind] = instance.kinds;
  const sheets = new Sheets(instance);
  let best: { width: number; height: number; columns: number; turned: number } | undefined;
  for (const turned of kind.canTurn ? [0, 1] : [0]) {
    const [wide, high] = turned ? [kind.height, kind.width] : [kind.width, kind.height];
    for (let columns = 1; columns <= kind.count; columns++) {
      const grid = { width: columns * wide, height: Math.ceil(kind.count / columns) * high, columns, turned };
      if (!best || sheets.compare(grid, best) < 0) best = grid;
    }
  }
  if (!best || !sheets.around(best.width, best.height)) return undefined;
  const packing = { ...emptyPacking(kind.count), width: best.width, height: best.height };
  const [wide, high] = best.turned ? [kind.height, kind.width] : [kind.width, kind.height];
  for (let piece = 0; piece < kind.count; piece++) {
    packing.x[piece] = (piece % best.columns) * wide;
    packing.y[piece] = Math.floor(piece / best.columns) * high;
  }
  packing.turned.fill(best.turned);
  return packing;
}
