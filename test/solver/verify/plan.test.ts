import { expect, test } from 'vitest';
import { findPlanFault } from '../../../solver/verify/plan.ts';

const set = Object.assign;
const cut = (x1, y1, x2, y2, stage) => ({ x1, y1, x2, y2, stage });

/** Two sheets of 23 x 20, each with a strip of two doors, a rail above it, and an offcut at the top. */
function example() {
  const input = {
    pieces: [
      { width: 10, height: 6, quantity: 4, label: 'Door', material: 'Oak', edges: { top: 'ABS' } },
      { width: 2, height: 21, quantity: 2, material: 'Oak' },
    ],
    stock: [{ width: 23, height: 20, quantity: 2, cost: 5, material: 'Oak', margins: { left: 2 } }],
    kerf: 1,
    guillotine: true,
    maxStages: 2,
    firstCut: 'ALONG_WIDTH',
  };
  const pattern = {
    stock: 0,
    material: 'Oak',
    repeats: 2,
    width: 23,
    height: 20,
    fill: 162 / 460,
    placements: [
      { piece: 0, label: 'Door', x: 2, y: 0, width: 10, height: 6, rotated: false },
      { piece: 0, label: 'Door', x: 13, y: 0, width: 10, height: 6, rotated: false },
      { piece: 1, label: null, x: 2, y: 7, width: 21, height: 2, rotated: true },
    ],
    cuts: [
      cut(1.5, 0, 1.5, 20, 0),
      cut(2, 9.5, 23, 9.5, 0),
      cut(2, 6.5, 23, 6.5, 1),
      cut(12.5, 0, 12.5, 6, 2),
    ],
    offcuts: [{ x: 2, y: 10, width: 21, height: 10 }],
  };
  const plan = {
    patterns: [pattern],
    sheetCount: 2,
    stockUsed: [{ stock: 0, material: 'Oak', sheets: 2, cost: 10 }],
    unplaced: [],
    banding: [{ name: 'ABS', length: 40 }],
    cost: 10,
    fill: 162 / 460,
    status: 'FEASIBLE',
    lowerBound: 5,
    gap: 0.5,
  };
  return { input, plan, pattern };
}

test('a sound plan passes', () => {
  const { input, plan } = example();
  expect(findPlanFault(input, plan)).toBeUndefined();
});

test.each([
  ['there is no stock 1', ({ pattern }) => set(pattern, { stock: 1 })],
  ["not of its stock's size", ({ input }) => set(input.stock[0], { height: 19 })],
  ['stock is of another material', ({ input }) => set(input.stock[0], { material: 'Ash' })],
  ['piece 1 is on another material', ({ input }) => set(input.pieces[1], { material: null })],
  ['nothing is cut', ({ pattern }) => set(pattern, { repeats: 1.5 })],
  ['there is no piece 2', ({ pattern }) => set(pattern.placements[2], { piece: 2 })],
  ['changed size', ({ input }) => set(input.pieces[0], { width: 10.001 })],
  ['may not rotate', ({ input }) => set(input, { allowRotation: false })],
  ['lost its label', ({ pattern }) => set(pattern.placements[0], { label: null })],
  ['piece 0 lies outside the margins', ({ input }) => set(input.stock[0].margins, { right: 0.001 })],
  ['an offcut lies outside the margins', ({ input }) => set(input.stock[0].margins, { top: 1 })],
  ['outside the margins', ({ pattern }) => set(pattern.placements[0], { x: Number.NaN })],
  ['piece 0 and piece 0 are closer', ({ pattern }) => set(pattern.placements[1], { x: 12.999999 })],
  ['an offcut are closer', ({ pattern }) => set(pattern.offcuts[0], { y: 9.5 })],
  ['offcut is too small', ({ input }) => set(input, { minOffcut: { width: 11, height: 11 } })],
  ['do not free an offcut', ({ pattern }) => pattern.cuts.push(cut(9, 10, 9, 20, 0))],
  ['do not free piece 0', ({ pattern }) => pattern.cuts.pop()],
  ['cut 1 does not run from edge to edge', ({ pattern }) => pattern.cuts.shift()],
  ['cut 3 has the wrong stage', ({ pattern }) => set(pattern.cuts[2], { stage: 0 })],
  ['cut 2 has the wrong stage', ({ pattern }) => set(pattern.cuts[1], { stage: 1 })],
  ['cut 4 has the wrong stage', ({ pattern }) => set(pattern.cuts[2], { stage: 3 })],
  ['past the last stage', ({ pattern }) => set(pattern.cuts[3], { stage: 4 })],
  ['cut 4 runs across its stage', ({ pattern }) => set(pattern.cuts[3], { stage: 1 })],
  ['cut 3 runs across its stage', ({ input }) => set(input, { firstCut: 'ALONG_HEIGHT' })],
  ['piece 1 is cut too often', ({ input }) => set(input.pieces[1], { quantity: 1 })],
  ['piece 1 is cut too seldom', ({ input }) => set(input.pieces[1], { quantity: 3 })],
  [
    'may not be left out',
    ({ input, plan }) =>
      set(input.pieces[1], { quantity: 3 }) && plan.unplaced.push({ piece: 1, quantity: 1 }),
  ],
  ['than there is', ({ input }) => set(input.stock[0], { quantity: 1 })],
  [
    'too many stock sizes',
    ({ input, plan, pattern }) => {
      set(input, { stock: [input.stock[0], input.stock[0]], maxStockSizes: 1 });
      plan.patterns = [0, 1].map((stock) => ({ ...pattern, stock, repeats: 1 }));
      plan.stockUsed = [0, 1].map((stock) => ({ stock, material: 'Oak', sheets: 1, cost: 5 }));
    },
  ],
  ['stockUsed does not follow', ({ plan }) => plan.stockUsed.push(plan.stockUsed[0])],
  ['stockUsed leaves out', ({ plan }) => plan.stockUsed.pop()],
  ['cost of stock 0', ({ input }) => set(input.stock[0], { cost: null })],
  ['banding', ({ input }) => set(input.pieces[0], { edges: { left: 'ABS' } })],
  ['sheetCount', ({ plan }) => set(plan, { sheetCount: 1 })],
  ['the cost is wrong', ({ plan }) => set(plan, { cost: 5 })],
  ['the fill is wrong', ({ plan }) => set(plan, { fill: 0.5 })],
  ['lower bound', ({ plan }) => set(plan, { lowerBound: 11 })],
  ['status', ({ plan }) => set(plan, { status: 'OPTIMAL' })],
  ['gap', ({ plan }) => set(plan, { gap: 0 })],
])('a spoiled plan is caught: %s', (fault, spoil) => {
  const { input, plan, pattern } = example();
  spoil({ input, plan, pattern });
  expect(findPlanFault(input, plan)).toContain(fault);
});
