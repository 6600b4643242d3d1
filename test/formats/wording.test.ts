import { describe, expect, it } from 'vitest';
import { assumptionsOf, purchasesOf, verdictOf } from '../../formats/plan-wording.ts';
import { placedEdges } from '../../formats/sheets.ts';
import { formatArea, formatLength, formatRun } from '../../formats/wording.ts';

it.each([
  [34.5625, 'IN', '34 9/16'],
  [0.125, 'IN', '1/8'],
  [35.09375 + 1e-14, 'IN', '35 3/32'],
  [1 / 128, 'IN', '1/128'],
  [96, 'IN', '96'],
  [0, 'IN', '0'],
  [34.56, 'IN', '34.56'],
  [34.5625, 'MM', '34.5625'],
  [2800 - 2 * 723.2 - 3.2, 'MM', '1350.4'],
  [1e-7, null, '0.0000001'],
  [999999999.125, null, '999999999.125'],
])('writes %d %s as %s', (length, unit, text) => {
  expect(formatLength(length, unit)).toBe(text);
});

it('gives areas and runs in the units that goods are sold by', () => {
  expect([formatArea(2800 * 2070, 'MM'), formatArea(96 * 48, 'IN'), formatArea(1200, 'MM')]).toEqual([
    '5.8 m²',
    '32 ft²',
    '1200 mm²',
  ]);
  expect([formatRun(28801, 'MM'), formatRun(1100, 'MM'), formatRun(30, 'IN'), formatRun(7, null)]).toEqual([
    '28.81 m',
    '1.1 m',
    '2.5 ft',
    '7',
  ]);
});

it('turns banded edges with their piece', () => {
  expect(placedEdges({ top: 'Oak', left: 'ABS', right: ' ' }, true)).toEqual({ left: 'Oak', bottom: 'ABS' });
});

describe('a plan', () => {
  const board = { width: 10, height: 10 };
  const plan = (stock, rest = {}) => ({
    input: { pieces: [board], stock },
    stockUsed: [{ stock: 0, material: null, sheets: 5, cost: 500 }],
    patterns: [{ stock: 0, material: null, repeats: 5, fill: 0.8 }],
    sheetCount: 5,
    unplaced: [],
    cost: 500,
    lowerBound: 500,
    status: 'OPTIMAL',
    ...rest,
  });
  const open = { status: 'FEASIBLE', lowerBound: 300 };
  const [cheap, large] = [
    { ...board, cost: 100 },
    { width: 50, height: 50, cost: 900 },
  ];

  it.each([
    [plan([board]), 'Proven: it cannot be done with fewer sheets.'],
    [plan([board], open), 'it takes at least 3 sheets, so a longer search may save up to 2.'],
    // One large sheet would be fewer.
    [plan([cheap, large]), 'Proven: no plan costs less.'],
    [plan([board, { width: 50, height: 50 }]), 'Proven: no plan buys less material.'],
    [plan([cheap, large], open), 'may save 40% at most. No plan costs less than 300.00.'],
    [plan([board], { ...open, unplaced: [{ piece: 0, quantity: 1 }] }), 'may place more'],
    [plan([{ ...board, cost: 0 }], { cost: 0, lowerBound: 0 }), 'Nothing to buy'],
  ])('claims no more than is proven: %#', (answer, words) => {
    expect(verdictOf(answer)).toContain(words);
  });

  it('shows an area as no price', () => {
    expect(purchasesOf(plan([board]))).toMatchObject([{ sheets: 5, area: 500, fill: 0.8, cost: '' }]);
    expect(purchasesOf(plan([cheap]))[0].cost).toBe('500.00');
  });

  it("states the margins of the stock that is used, not the input's", () => {
    const answer = plan([{ ...board, margins: { left: 0.5 } }]);
    Object.assign(answer.input, { margin: 2, unit: 'IN' });
    expect(assumptionsOf(answer)).toContainEqual(['Margins', 'left 1/2 in']);
  });
});
