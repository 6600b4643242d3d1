import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate.ts';
import { solve } from '../../../../solver/solve.ts';
import { FOUR_PIECES, piecesFrom, randomInput } from '../../../support/inputs.ts';

/** The part of the sheet that is not its largest offcut. */
function usedArea({ width, height, placements }, margin = 0) {
  const right = Math.max(...placements.map((piece) => piece.x + piece.width)) + margin;
  const top = Math.max(...placements.map((piece) => piece.y + piece.height)) + margin;
  return Math.min(right * height, top * width);
}

test.each([{ method: 'AUTO' }, { method: 'THREE_STAGE' }, { method: 'LOCAL_SEARCH' }])(
  'with %j, four pieces take the least of a fixed sheet',
  async (options) => {
    const input = { ...FOUR_PIECES, sheet: { width: 100, height: 31 } };
    const layout = await solve(input, { ...options, timeLimitMs: 600_000 });
    expect(layout).toMatchObject({ width: 100, height: 31, status: 'OPTIMAL' });
    expect(usedArea(layout)).toBe(38 * 31);
  },
);

test('the offcut lies whichever way leaves more', async () => {
  const input = { pieces: piecesFrom([50, 10, 2]), allowRotation: false, sheet: { width: 100, height: 80 } };
  expect(usedArea(await solve(input, { workLimit: 1000 }))).toBe(100 * 10);
});

test.each([false, true])('many pieces are gathered promptly (guillotine: %s)', async (guillotine) => {
  const input = { ...generate('alike', 80, 1), guillotine, sheet: { width: 2800, height: 2070 } };
  const layout = await solve(input, { workLimit: 100_000 });
  expect((layout.fill * layout.area) / usedArea(layout)).toBeGreaterThan(0.93);
  expect(layout.solveMs).toBeLessThan(200);
});

test('small inputs use as little as the shortest roll does, with every option', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const input = { ...randomInput(seed, { count: 4 }), guillotine: seed % 2 === 1 };
    const on = (sheet) => solve({ ...input, sheet }, { workLimit: 10_000 });
    const rolls = [await on({ width: 70, maxHeight: 50 }), await on({ maxWidth: 70, height: 50 })];
    expect(usedArea(await on({ width: 70, height: 50 }), input.margin)).toBe(
      Math.min(...rolls.map(({ area }) => area)),
    );
  }
});
