import { describe, expect, test } from 'vitest';
import { Random } from '../../../solver/engines/shared/random.ts';
import { findFault } from '../../../solver/verify/layout.ts';

const placed = (piece, x, y, width, height) => ({
  piece,
  copy: 0,
  label: null,
  x,
  y,
  width,
  height,
  rotated: false,
});
const upright = (x, y1, y2) => ({ x1: x, y1, x2: x, y2 });
const level = (y, x1, x2) => ({ x1, y1: y, x2, y2: y });

function layoutOf(width, height, placements, cuts = []) {
  const area = width * height;
  const fill = placements.reduce((sum, piece) => sum + piece.width * piece.height, 0) / area;
  return { width, height, area, fill, lowerBound: area, status: 'OPTIMAL', placements, cuts };
}

/** A 4 x 6 and a 3 x 2 side by side, with a kerf of 1 and a margin of 2. */
function example() {
  const input = {
    pieces: [
      { width: 4, height: 6 },
      { width: 3, height: 2 },
    ],
    kerf: 1,
    margin: 2,
    guillotine: true,
  };
  const trims = [level(1.5, 0, 12), level(8.5, 0, 12), upright(1.5, 2, 8), upright(10.5, 2, 8)];
  const cuts = [...trims, upright(6.5, 2, 8), level(4.5, 7, 10)];
  return { input, layout: layoutOf(12, 10, [placed(0, 2, 2, 4, 6), placed(1, 7, 2, 3, 2)], cuts) };
}

test('a sound layout has no fault', () => {
  const { input, layout } = example();
  expect(findFault(input, layout)).toBeUndefined();
});

const set = Object.assign;

test.each([
  ['is missing', ({ layout }) => layout.placements.pop()],
  ['is missing', ({ layout }) => layout.placements.reverse()],
  ['more placements', ({ layout }) => layout.placements.push(layout.placements[0])],
  ['changed size', ({ layout }) => set(layout.placements[1], { width: 2.999999 })],
  ['changed size', ({ layout }) => set(layout.placements[1], { rotated: true })],
  [
    'may not rotate',
    ({ input, layout }) => {
      set(input.pieces[1], { width: 2, height: 3, canRotate: false });
      set(layout.placements[1], { rotated: true });
    },
  ],
  ['lost its label', ({ input }) => set(input.pieces[0], { label: 'door' })],
  ['outside the margin', ({ layout }) => set(layout.placements[0], { x: 1.999999 })],
  ['outside the margin', ({ layout }) => set(layout.placements[0], { y: Number.NaN })],
  ['closer than the kerf', ({ layout }) => set(layout.placements[1], { x: 6.999999 })],
  ['too narrow', ({ input }) => set(input, { sheet: { width: 13 } })],
  ['too wide', ({ input }) => set(input, { sheet: { maxWidth: 11.9 } })],
  ['too low', ({ input }) => set(input, { sheet: { minHeight: 10.1 } })],
  ['too high', ({ input }) => set(input, { sheet: { height: 9 } })],
  ['too oblong', ({ input }) => set(input, { sheet: { maxAspectRatio: 1.19 } })],
  ['power of two', ({ input }) => set(input, { sheet: { powerOfTwo: true } })],
  ['area is not', ({ layout }) => set(layout, { area: 119 })],
  ['fill is wrong', ({ layout }) => set(layout, { fill: 0.3 })],
  ['above the area', ({ layout }) => set(layout, { lowerBound: 121 })],
  ['status does not follow', ({ layout }) => set(layout, { lowerBound: 119 })],
  ['cut 5 is slanted', ({ layout }) => set(layout.cuts[4], { x2: 6.6 })],
  ['cut 5 does not run from edge to edge', ({ layout }) => set(layout.cuts[4], { y2: 7 })],
  ['cut 1 does not run from edge to edge', ({ layout }) => layout.cuts.reverse()],
  ['cut 6 does not run from edge to edge', ({ layout }) => set(layout.cuts[5], { x1: 2 })],
  ['has no position', ({ layout }) => set(layout.cuts[5], { x1: Number.NaN })],
  ['do not free piece 1', ({ layout }) => layout.cuts.pop()],
  ['do not free piece 1', ({ layout }) => set(layout.cuts[5], level(4, 7, 10))],
  ['do not free piece 0', ({ layout }) => layout.cuts.push(level(5, 2, 6))],
])('finds: %s', (fault, spoil) => {
  const { input, layout } = example();
  spoil({ input, layout });
  expect(findFault(input, layout)).toContain(fault);
});

describe('overlaps', () => {
  test('are not seen in float noise', () => {
    const pieces = [
      { width: 0.1 + 0.2, height: 1 },
      { width: 0.3, height: 1 },
    ];
    const layout = layoutOf(
      0.6,
      1,
      [placed(0, 0, 0, 0.1 + 0.2, 1), placed(1, 0.3, 0, 0.3, 1)],
      [upright(0.3, 0, 1)],
    );
    expect(findFault({ pieces, guillotine: true }, layout)).toBeUndefined();
  });

  test('are found just where a check of every pair finds them', () => {
    const verdicts = new Set();
    for (let seed = 0; seed < 2000; seed++) {
      const random = new Random(seed);
      const kerf = seed % 2;
      const pieces = Array.from({ length: 6 }, () => ({
        width: random.between(1, 5),
        height: random.between(1, 5),
      }));
      const placements = pieces.map(({ width, height }, piece) =>
        placed(piece, random.below(16), random.below(16), width, height),
      );
      const isBefore = (a, b) => a.x + a.width + kerf <= b.x || a.y + a.height + kerf <= b.y;
      const clashes = placements.some((a) =>
        placements.some((b) => a !== b && !isBefore(a, b) && !isBefore(b, a)),
      );
      verdicts.add(clashes);
      expect(findFault({ pieces, kerf }, layoutOf(20, 20, placements)) !== undefined, `seed ${seed}`).toBe(
        clashes,
      );
    }
    expect(verdicts.size).toBe(2);
  });
});
