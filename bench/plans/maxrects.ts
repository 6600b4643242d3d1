import { piecesOf } from '../../solver/instance/instance.ts';
import { fitsOn, type PlanInstance } from '../../solver/instance/plan/instance.ts';
import { MaxRectsPacker } from '../fill/rivals.ts';

/** It takes one size of sheet, so it gets the best of each size alone, with and without turning. It has no grain. */
export function costByMaxRects({ kinds, stock }: PlanInstance): number {
  const costs = stock.flatMap((sheet) =>
    [false, true].map((allowRotation) => {
      if (!kinds.every((kind) => fitsOn(kind, sheet))) return Infinity;
      const packer = new MaxRectsPacker(sheet.width, sheet.height, 0, {
        smart: false,
        pot: false,
        allowRotation,
      });
      for (const { width, height } of piecesOf(kinds)) {
        packer.add(width, height, null);
      }
      return packer.bins.length * sheet.cost;
    }),
  );
  return Math.min(...costs);
}
