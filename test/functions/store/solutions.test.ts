import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { Solutions } from '../../../functions/store/solutions.ts';
import { Random } from '../../../solver/engines/shared/random.ts';
import { startRig } from '../support/rig.ts';

test('a plan of 10,000 rows and 100,000 placements is stored whole, and so is its solution', async () => {
  const rig = await startRig();
  const random = new Random(1);
  const side = () => random.between(1000, 20_000);
  const input = {
    pieces: Array.from({ length: 10_000 }, (_, row) => ({
      width: side(),
      height: side(),
      quantity: 10,
      label: `${row}`,
    })),
    stock: [{ width: 280_000, height: 207_000 }],
  };
  const ask = (operation, field) =>
    rig.ask(`${operation} ($input: CuttingPlanInput!) { ${field} { id warnings } }`, { input });
  const plan = await ask('mutation', 'solveCuttingPlan(input: $input, options: {timeLimitMs: 1})');
  expect(plan.warnings).toEqual([]);
  expect(await ask('query', 'cachedCuttingPlan(input: $input)')).toEqual(plan);
  const split = (await rig.items()).filter((item) => item.parts).map(({ pk }) => pk.S.split('#')[0]);
  expect([split.sort(), rig.errors]).toEqual([['plan', 'plan-solution'], []]);
});

test('the parts of a replaced solution expire, and those of the current one do not', async () => {
  const rig = await startRig();
  const same = (value) => value;
  const asked = {
    type: { solutions: { grid: () => [], toStored: same, fromStored: (_problem, stored) => stored } },
    question: { present: same, combine: (a, b) => (b.cost < a.cost ? b : a) },
  };
  const open = () => new Solutions(rig.workplace, 'large', asked);
  for (const cost of [3, 1, 2]) {
    const solution = { cost, filler: randomBytes(400_000).toString('base64') };
    await open().offer('best', { solution, answer: solution, spentMs: 0, spentForAutoMs: 0 });
  }
  const [head] = (await rig.items('large')).filter(({ sk }) => sk.S === 'best');
  const lasting = (await rig.items('large#parts')).filter((part) => !part.expiresAt);
  expect(lasting.map(({ sk }) => sk.S).sort()).toEqual([0, 1].map((part) => `part#${head.digest.S}#${part}`));
  expect((await open().read('best')).solution.cost).toBe(1);
});
