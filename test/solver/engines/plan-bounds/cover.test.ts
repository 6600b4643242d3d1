import { expect, test } from 'vitest';
import { cheapestCover } from '../../../../solver/engines/plan-bounds/cover.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';

function cheapestByBruteForce(offers, needs, maxUsed, counts = []) {
  const sum = (each) => counts.reduce((total, count, offer) => total + count * each[offer], 0);
  if (counts.length === offers.length) {
    const isCover =
      needs.every(({ amount, gives }) => sum(gives) >= amount) && counts.filter(Boolean).length <= maxUsed;
    return isCover ? sum(offers.map(({ cost }) => cost)) : Infinity;
  }
  const choices = Array.from({ length: offers[counts.length].quantity + 1 }, (_, count) => [
    ...counts,
    count,
  ]);
  return Math.min(...choices.map((more) => cheapestByBruteForce(offers, needs, maxUsed, more)));
}

test('finds the cheapest cover, and gives a true bound when its work is cut short', () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const offers = Array.from({ length: random.between(1, 4) }, () => ({
      cost: random.below(30) / [1, 10, 7][seed % 3],
      quantity: random.between(1, 6),
    }));
    const needs = Array.from({ length: random.between(1, 3) }, () => ({
      amount: random.below(40) - 1e-9,
      gives: offers.map(() => random.below(9)),
    }));
    const maxUsed = random.between(1, 4);
    const cheapest = cheapestByBruteForce(offers, needs, maxUsed);
    expect(cheapestCover(offers, needs, maxUsed, Infinity).bound, `seed ${seed}`).toBeCloseTo(cheapest, 9);
    expect(cheapestCover(offers, needs, maxUsed, random.below(60)).bound, `seed ${seed}`).toBeLessThanOrEqual(
      cheapest + 1e-12,
    );
  }
});
