import { describe, expect, test } from 'vitest';
import { findCuts } from '../../../solver/cuts/cuts.ts';
import { Random } from '../../../solver/engines/shared/random.ts';
import { solve } from '../../../solver/solve.ts';
import { piecesFrom } from '../../support/inputs.ts';
import { fewestCuts } from '../engines/guillotine/brute-force.ts';

const box = (x, y, width, height) => ({ low: [x, y], high: [x + width, y + height] });
const cut = (input, options?) => solve({ ...input, guillotine: true }, options);

describe('findCuts', () => {
  test('lets neighbours of equal height share a trim', () => {
    const cuts = findCuts(box(0, 0, 9, 8), [box(0, 0, 3, 5), box(3, 0, 3, 5), box(6, 0, 3, 8)]);
    expect(cuts.map(({ axis, at }) => [axis, at])).toEqual([
      [0, 6],
      [1, 5],
      [0, 3],
    ]);
  });

  test('takes the largest offcut first', () => {
    expect(findCuts(box(0, 0, 10, 10), [box(0, 0, 9, 2)]).map(({ axis }) => axis)).toEqual([1, 0]);
  });

  test('refuses a pinwheel', () => {
    const pinwheel = [box(0, 0, 2, 1), box(2, 0, 1, 2), box(1, 2, 2, 1), box(0, 1, 1, 2)];
    expect(() => findCuts(box(0, 0, 3, 3), pinwheel)).toThrow('no edge-to-edge cut');
  });

  test('takes a staircase of 10,000 steps apart', () => {
    const steps = Array.from({ length: 10_000 }, (_, step) => box(step, 0, 1, step + 1));
    expect(findCuts(box(0, 0, 10_000, 10_000), steps)).toHaveLength(2 * 9999);
  });
});

describe("a layout's cuts", () => {
  test('are none for one piece on its own sheet, and none without guillotine', async () => {
    expect((await cut({ pieces: piecesFrom([3, 2]) })).cuts).toEqual([]);
    expect((await solve({ pieces: piecesFrom([3, 2, 2]) })).cuts).toEqual([]);
  });

  test('trim the margin, then run down the middle of the kerf', async () => {
    const layout = await cut({
      pieces: piecesFrom([0.3, 0.5, 2]),
      allowRotation: false,
      kerf: 0.02,
      margin: 0.1,
    });
    expect(layout).toMatchObject({ width: 0.82, height: 0.7 });
    expect(layout.cuts).toEqual([
      { x1: 0, y1: 0.61, x2: 0.82, y2: 0.61 },
      { x1: 0, y1: 0.09, x2: 0.82, y2: 0.09 },
      { x1: 0.73, y1: 0.1, x2: 0.73, y2: 0.6 },
      { x1: 0.09, y1: 0.1, x2: 0.09, y2: 0.6 },
      { x1: 0.41, y1: 0.1, x2: 0.41, y2: 0.6 },
    ]);
  });

  test('overhang the edge where a trim is thinner than the kerf', async () => {
    const layout = await cut({ pieces: piecesFrom([10, 5]), kerf: 4, sheet: { width: 11, height: 5 } });
    expect(layout.cuts).toEqual([{ x1: 12, y1: 0, x2: 12, y2: 5 }]);
  });

  test('are fewest among equally small sheets, before the squarer is preferred', async () => {
    const pieces = piecesFrom([2, 5], [3, 1], [4, 2]);
    const [free, squarer] = [await cut({ pieces }), await cut({ pieces, sheet: { width: 6, height: 4 } })];
    expect([free.width, free.height, free.cuts.length]).toEqual([12, 2, 3]);
    expect([squarer.area, squarer.cuts.length]).toEqual([24, 4]);
  });

  test('are fewest on a given sheet, where all layouts are equally small', async () => {
    const pieces = piecesFrom([100, 30], [60, 20], [40, 20], [70, 9], [30, 9]);
    const layout = await cut({ pieces, sheet: { width: 250, height: 100 } });
    expect(layout.cuts).toHaveLength(5);
  });

  test('free every piece when sizes are off the grid or far apart', async () => {
    for (let seed = 0; seed < Number(process.env.PROPERTY_SEEDS ?? 30); seed++) {
      const random = new Random(seed);
      const length = () => (seed % 2 ? random.between(1, 9) / 7 : random.logBetween(1e-6, 1e9));
      const pieces = piecesFrom(
        ...Array.from({ length: 4 }, () => [length(), length(), random.between(1, 2)]),
      );
      const input = { pieces, kerf: seed % 3 ? 0 : length() / 3, margin: seed % 5 ? 0 : length() / 3 };
      // `solve` has the verifier replay them.
      const { cuts, placements } = await cut(input, { timeLimitMs: 100 });
      expect(cuts.length).toBeGreaterThanOrEqual(placements.length - 1);
    }
  });
});

test.each([{}, { width: 10 }])(
  'on small inputs with the sheet %j, no layout of that sheet takes fewer cuts',
  async (sheet) => {
    for (let seed = 0; seed < 15; seed++) {
      const random = new Random(seed);
      const pieces = Array.from({ length: 4 }, () => ({
        width: random.between(1, 7),
        height: random.between(1, 7),
      }));
      const { width, height, cuts } = await cut({ pieces, sheet });
      expect(cuts.length, JSON.stringify(pieces)).toBe(fewestCuts(pieces, width, height));
    }
  },
);
