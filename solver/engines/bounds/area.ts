import { type Instance, leastBlock, pieceArea } from '../../instance/instance.ts';
import { Sheets } from '../../instance/sheets.ts';

/** The bound that every search starts from, in square ticks. It takes one look at each kind. */
export function areaBound(instance: Instance): number {
  const { kinds, rules } = instance;
  const sheets = new Sheets(instance);
  const area = pieceArea(kinds);
  // A block holds every piece and their area, and its other side is at most the limit.
  const least = leastBlock(kinds);
  const width = Math.max(least.width, Math.ceil(area / sheets.maxBlockHeight));
  const height = Math.max(least.height, Math.ceil(area / sheets.maxBlockWidth));
  // The sheet holds the pieces without their kerf, which is at least what a negative border takes back.
  const trim = Math.min(0, rules.border);
  const bare = kinds.reduce(
    (sum, kind) => sum + kind.count * (kind.width * rules.cell + trim) * (kind.height * rules.cell + trim),
    0,
  );
  return Math.max(sheets.area(width, height), Number.isSafeInteger(bare) ? bare : bare * (1 - 1e-11));
}
