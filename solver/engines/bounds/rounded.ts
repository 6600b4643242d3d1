import { leastBlock, pieceArea, pieceCount } from '../../instance/instance.ts';
import type { Problem } from '../../instance/problem.ts';
import { Sheets } from '../../instance/sheets.ts';

/** A bound for the sizes as given, from one that engines proved for the sizes rounded up. In square ticks. */
export function boundForTrueSizes({ grid, canonical }: Problem, roundedBound: number): number {
  const { trueKinds: kinds, rules, scale } = grid;
  const { width: widest, height: tallest } = leastBlock(kinds);
  // Every sheet holds this block, and the pieces' area.
  const least = new Sheets({ kinds, rules }).around(widest, tallest) ?? { width: 0, height: 0 };
  const plainBound = Math.max(least.width * least.height, pieceArea(canonical.kinds) * scale * scale);

  const isUnlimited = [rules.maxWidth, rules.maxHeight, rules.maxAspectRatio].every(
    (limit) => limit === Infinity,
  );
  if (!isUnlimited || rules.powerBase) return plainBound;
  // Rounding adds under a cell for each piece in a row, so any true layout grows by at most this a side.
  const growth = pieceCount(kinds) * rules.cell;
  return Math.max(plainBound, roundedBound / ((1 + growth / least.width) * (1 + growth / least.height)));
}
