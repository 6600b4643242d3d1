import { expect, test } from 'vitest';
import { withUnitChosen } from '../../../web/form/change-unit.ts';
import { draftOf } from '../../../web/form/draft-of.ts';
import { withPlanCut } from '../../../web/form/own-stock.ts';

const sheet = { width: 2440, height: 1220, quantity: 3, material: 'Oak 18 mm' };
const input = {
  unit: 'MM',
  pieces: [{ width: 1940, height: 1220, quantity: 2, material: 'Oak 18 mm' }],
  stock: [sheet],
};
const plan = {
  unit: 'MM',
  input,
  stockUsed: [{ stock: 0, sheets: 2 }],
  patterns: [{ material: 'Oak 18 mm', repeats: 2, offcuts: [{ width: 500, height: 1220 }] }],
};
const draft = draftOf({ ...input, stock: [{ ...sheet, material: 'oak' }] });

test('cutting a plan takes its sheets from the stock, however their material was typed, and adds its offcuts', () => {
  expect(withPlanCut(draft, plan).stock.slice(0, -1)).toMatchObject([
    { width: '2440', quantity: '1', material: 'oak' },
    { width: '500', quantity: '2', material: 'Oak 18 mm', cost: '0', margins: '0' },
  ]);
});

test('offcuts keep their true size if the unit has changed since the plan', () => {
  expect(withPlanCut(withUnitChosen(draft, 'IN'), plan).stock.slice(0, -1)).toMatchObject([
    { width: '2440 mm', quantity: '1' },
    { width: '500 mm', height: '1220 mm' },
  ]);
});

test('the stock takes the largest offcuts, up to what a plan can use', () => {
  const offcuts = Array.from({ length: 300 }, (_, index) => ({ width: 101 + index, height: 100 }));
  const stock = withPlanCut(draft, { ...plan, patterns: [{ ...plan.patterns[0], offcuts }] }).stock.slice(
    0,
    -1,
  );
  expect([stock.length, stock[1].width]).toEqual([200, '400']);
});
