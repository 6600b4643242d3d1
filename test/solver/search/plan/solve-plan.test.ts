import { expect, test } from 'vitest';
import { solvePlan } from '../../../../solver/solve.ts';
import { planProblemsOf, randomPlanInput } from '../../../support/plan-inputs.ts';

const WORK = { workLimit: 1500 };
const largestOffcut = ({ patterns }) =>
  Math.max(...patterns.flatMap(({ offcuts }) => offcuts.map(({ width, height }) => width * height)));

test('inputs with every option end in a verified plan or a refusal', async () => {
  const endings = new Set();
  for (const { input } of planProblemsOf(60, randomPlanInput)) {
    endings.add(
      await solvePlan(input, { workLimit: 20 }).then(
        ({ status }) => status,
        (error) => error.code ?? error,
      ),
    );
  }
  expect(['OPTIMAL', 'FEASIBLE', 'DOES_NOT_FIT', 'NO_LAYOUT_FOUND']).toEqual(
    expect.arrayContaining([...endings]),
  );
  expect(endings).toContain('OPTIMAL');
});

test.each([true, false])('waste is gathered into one offcut, guillotine %s', async (guillotine) => {
  const pieces = [{ width: 500, height: 250, quantity: 5 }];
  const plan = await solvePlan({ pieces, stock: [{ width: 2500, height: 1200 }], guillotine }, WORK);
  expect(plan).toMatchObject({ status: 'OPTIMAL', sheetCount: 1 });
  expect(largestOffcut(plan)).toBe(2500 * 950);
});

test('a long run is one pattern', async () => {
  const pieces = [{ width: 700, height: 300, quantity: 90_000 }];
  const plan = await solvePlan(
    { pieces, stock: [{ width: 2150, height: 950 }], kerf: 3, guillotine: true },
    WORK,
  );
  expect(plan).toMatchObject({ status: 'OPTIMAL', sheetCount: 10_000, patterns: [{ repeats: 10_000 }] });
});

test('each material has its own sheets, and offcuts in hand go first', async () => {
  const plan = await solvePlan(
    {
      pieces: ['oak', 'ash'].map((material) => ({ width: 600, height: 400, quantity: 3, material })),
      stock: [
        { width: 2000, height: 1000, cost: 50 },
        { width: 1300, height: 650, cost: 0, quantity: 1, material: 'ash' },
      ],
    },
    WORK,
  );
  expect(plan.stockUsed).toEqual([
    { stock: 0, material: 'oak', sheets: 1, cost: 50 },
    { stock: 1, material: 'ash', sheets: 1, cost: 0 },
  ]);
});

test('progress is reported, and a signal ends the search with the best plan so far', async () => {
  const pieces = Array.from({ length: 300 }, (_, i) => ({
    width: 300 + ((i * 37) % 700),
    height: 310 + ((i * 91) % 690),
  }));
  const stock = [
    { width: 1500, height: 1200, cost: 17.3 },
    { width: 1700, height: 1100, cost: 18.1 },
  ];
  const stopping = new AbortController();
  const seen = [];
  const onProgress = (plan) => seen.push(plan) && stopping.abort();
  const plan = await solvePlan(
    { pieces, stock },
    { timeLimitMs: 100_000, onProgress, signal: stopping.signal },
  );
  expect(plan.status).toBe('FEASIBLE');
  expect(plan.cost).toBeLessThanOrEqual(seen[0].cost);
  expect(seen[0].input.pieces).toHaveLength(300);
});

test('a work limit gives the same plan every time', async () => {
  const pieces = Array.from({ length: 40 }, (_, i) => ({
    width: 200 + ((i * 53) % 600),
    height: 150 + ((i * 71) % 500),
    quantity: 1 + (i % 3),
  }));
  const input = {
    pieces,
    stock: [
      { width: 1800, height: 1200, cost: 21 },
      { width: 1500, height: 1000, cost: 15 },
    ],
    guillotine: true,
  };
  const [one, other] = await Promise.all([1, 2].map(() => solvePlan(input, { workLimit: 150 })));
  expect(other).toEqual(one);
});

test('an offcut in hand is kept when the boards hold everything', async () => {
  const pieces = [
    { width: 2000, height: 580, quantity: 4 },
    { width: 764, height: 560, quantity: 12 },
  ];
  const stock = [
    { width: 2800, height: 2070, cost: 48 },
    { width: 1600, height: 1200, cost: 0, quantity: 1 },
  ];
  const plan = await solvePlan({ pieces, stock, kerf: 3.2, guillotine: true }, WORK);
  expect(plan.stockUsed).toMatchObject([{ stock: 0, sheets: 2 }]);
});
