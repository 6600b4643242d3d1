import { expect, test } from 'vitest';
import { quickPacking } from '../../../solver/engines/shared/shelves.ts';
import { prepare } from '../../../solver/instance/prepare.ts';
import { present } from '../../../solver/present/layout.ts';
import { piecesFrom } from '../../support/inputs.ts';

function presented(input, solution = {}) {
  const problem = prepare(input);
  const packing = quickPacking(problem.instance);
  return present(problem, { packing, bound: 0, method: 'THREE_STAGE', stages: [], solveMs: 1, ...solution });
}

const row = (width, height, ...xs) => ({
  width,
  height,
  x: Int32Array.from(xs),
  y: new Int32Array(xs.length),
  turned: new Uint8Array(xs.length),
});

test("placements come in the caller's order, with the caller's labels and orientation", () => {
  const pieces = [
    { width: 1, height: 1, label: 'peg' },
    { width: 2, height: 3, quantity: 2, label: 'upright' },
    { width: 3, height: 2, label: 'flat' },
  ];
  const { placements, name, unit } = presented(
    { pieces, name: 'box', unit: 'CM' },
    { packing: row(10, 2, 0, 3, 6, 9) },
  );
  expect([name, unit]).toEqual(['box', 'CM']);
  expect(placements.map(({ label, copy, x, width, rotated }) => [label, copy, x, width, rotated])).toEqual([
    ['peg', 0, 9, 1, false],
    ['upright', 0, 0, 3, true],
    ['upright', 1, 3, 3, true],
    ['flat', 0, 6, 3, false],
  ]);
});

test("lengths, bound and stages come in the caller's unit, free of float noise", () => {
  const input = { pieces: piecesFrom([0.2, 0.1, 2]), kerf: 0.1, margin: 0.1 };
  const stages = [
    { width: 7, height: 3 },
    { width: null, height: null },
  ];
  expect(presented(input, { packing: row(6, 2, 0, 3), bound: 14, stages })).toMatchObject({
    width: 0.7,
    height: 0.3,
    area: 0.21,
    lowerBound: 0.14,
    gap: expect.closeTo(1 / 3),
    status: 'FEASIBLE',
    placements: [
      { x: 0.1, y: 0.1 },
      { x: 0.4, y: 0.1 },
    ],
    stages: [
      { width: 0.7, height: 0.3 },
      { width: null, height: null },
    ],
    warnings: [],
  });
});

test('a bound that meets the area makes it OPTIMAL, and one above it is a fault', () => {
  const input = { pieces: piecesFrom([3, 2]) };
  expect(presented(input, { bound: 6 })).toMatchObject({ status: 'OPTIMAL', gap: 0, fill: 1 });
  expect(() => presented(input, { bound: 7 })).toThrow('failed verification');
});

test('a piece that fits only turned is reported as rotated', () => {
  const { placements } = presented({ pieces: piecesFrom([9, 2]), sheet: { maxWidth: 5 } });
  expect(placements).toMatchObject([{ width: 2, height: 9, rotated: true }]);
});

test('sizes off the grid keep their true size, and get a warning and a bound that holds for them', () => {
  const layout = presented(
    { pieces: piecesFrom([1 / 3, 1, 3]), allowRotation: false },
    { packing: row(1_000_002, 1e6, 0, 333_334, 666_668), bound: 1_000_002e6 },
  );
  expect(layout).toMatchObject({ status: 'FEASIBLE', warnings: [expect.stringContaining('finer')] });
  expect(layout.placements[0].width).toBe(1 / 3);
  expect(layout.lowerBound).toBeCloseTo(1, 12);
});

test('no layout comes of a packing that overlaps or passes the limits', () => {
  const pieces = piecesFrom([3, 2, 2]);
  expect(() => presented({ pieces }, { packing: row(5, 2, 0, 2) })).toThrow('closer than the kerf');
  expect(() => presented({ pieces, sheet: { maxWidth: 5 } }, { packing: row(6, 2, 0, 3) })).toThrow(
    'no allowed sheet',
  );
});
