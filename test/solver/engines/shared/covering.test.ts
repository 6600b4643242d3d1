import { expect, test } from 'vitest';
import { Covering } from '../../../../solver/engines/shared/covering.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';

const PENALTY = 10;

// Uses that meet the demands, prices that no column beats, and equal totals prove each other optimal.
function expectOptimal(program, demands, columns) {
  expect(program.solve(1e8)).toBe(true);
  const covered = demands.map(() => 0);
  let cost = 0;
  program.basis.forEach((column, at) => {
    const use = program.uses[at];
    expect(use).toBeGreaterThan(-1e-6);
    if (column < 0) return;
    cost += use * columns[column].cost;
    for (const [row, amount] of columns[column].amounts.entries()) covered[row] += use * amount;
  });
  cost += demands.reduce((sum, demand, row) => sum + PENALTY * Math.max(0, demand - covered[row]), 0);
  const priceOf = (amounts) => amounts.reduce((sum, amount, row) => sum + amount * program.prices[row], 0);
  expect(columns.filter((column) => priceOf(column.amounts) > column.cost + 1e-6)).toEqual([]);
  expect([...program.prices].filter((price) => price < -1e-6 || price > PENALTY + 1e-6)).toEqual([]);
  expect(cost).toBeCloseTo(priceOf(demands), 3);
  expect(program.cost()).toBeCloseTo(cost, 3);
}

test('stays optimal while columns, costs and demands change', () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const demands = [
      ...Array.from({ length: random.between(1, 25) }, () => random.between(1, 4)),
      -random.below(5),
    ];
    const program = new Covering(demands, Array(demands.length).fill(PENALTY));
    const columns = [];
    for (let round = 0; round < 25; round++) {
      for (let added = 0; added < 8; added++) {
        const amounts = demands.map(() => (random.below(5) ? 0 : random.between(1, 2)));
        amounts[demands.length - 1] = -random.below(2);
        columns.push({ cost: random.below(3), amounts });
        program.add(columns.at(-1).cost, [...amounts.keys()], amounts);
      }
      const [row, column] = [random.below(demands.length - 1), random.below(columns.length)];
      demands[row] = random.below(6);
      program.setDemand(row, demands[row]);
      columns[column].cost = random.between(1, 3);
      program.setCost(column, columns[column].cost);
      expectOptimal(program, demands, columns);
    }
  }
});
