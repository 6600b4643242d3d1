import { expect, test } from 'vitest';
import { areaBound } from '../../../../solver/engines/bounds/area.ts';
import { cheapBound } from '../../../../solver/engines/bounds/cheap.ts';
import { widthByPatterns } from '../../../../solver/engines/bounds/patterns.ts';
import { widthByScales } from '../../../../solver/engines/bounds/scales.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { pieceArea } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';

test.each([6, 40, 100_000])(
  'never passes the optimum of pieces up to %i, and often beats their area',
  (longest) => {
    let gains = 0;
    for (const { instance } of problemsOf(120, (seed) =>
      randomInput(seed, { count: 2 + (seed % 3), longest }),
    )) {
      const bound = cheapBound(instance);
      expect(bound, JSON.stringify(instance)).toBeLessThanOrEqual(bruteForce(instance).area);
      expect(bound).toBeGreaterThanOrEqual(areaBound(instance));
      if (bound > areaBound(instance)) gains++;
    }
    expect(gains).toBeGreaterThan(20);
  },
);

test.each([
  ['scales', widthByScales],
  ['patterns', (kinds, column) => widthByPatterns(kinds, column, () => true)],
])('%s never pass the least width, and often beat the area', (_, widthAt) => {
  let gains = 0;
  for (let seed = 0; seed < 300; seed++) {
    const longest = [5, 12, 9000][seed % 3];
    const { pieces, allowRotation } = randomInput(seed, { count: 5, longest });
    const height = new Random(seed).between(longest, 2 * longest);
    const { instance } = prepare({ pieces, allowRotation, sheet: { height } });
    const column = Math.floor(height / instance.rules.cell);
    const width = widthAt(instance.kinds, column);
    expect(width, `seed ${seed}`).toBeLessThanOrEqual(bruteForce(instance).block.width * (1 + 1e-12));
    if (width > pieceArea(instance.kinds) / column) gains++;
  }
  expect(gains).toBeGreaterThan(20);
});

test('sees what a roll must waste beside many copies', () => {
  // Three of 400 leave 20 of the 1220, and no mix with 700 does better.
  const { instance } = prepare({ pieces: piecesFrom([400, 700, 3000]), sheet: { width: 1220 } });
  expect(cheapBound(instance)).toBe(1220 * 700_000);
});

test('counts the margin of a large input', () => {
  const pieces = Array.from({ length: 500 }, (_, i) => ({ width: 20 + (i % 97), height: 30 + (i % 53) }));
  const { instance } = prepare({ pieces, margin: 50 });
  const squareSheet = (Math.sqrt(pieceArea(instance.kinds)) + 100) ** 2;
  expect(cheapBound(instance) / squareSheet).toBeGreaterThan(0.999);
});
