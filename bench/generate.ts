// Seeded inputs of many kinds, for tuning and for tests.

import { Random } from '../solver/engines/shared/random.ts';
import type { AssortmentInput } from '../solver/model/input.ts';

type Draw = (random: Random, count: number) => [width: number, height: number, quantity?: number];

const FAMILIES = {
  small: (random) => [random.between(4, 40), random.between(4, 40)],
  alike: (random) => [random.between(60, 200), random.between(60, 200)],
  millimetres: (random) => [random.between(50, 2000), random.between(50, 2000)],
  thin: (random) => [random.between(100, 900), random.between(10, 90)],
  'few large, many small': (random) => {
    const scale = random.fraction() < 0.15 ? 5 : 1;
    return [random.between(15 * scale, 90 * scale), random.between(15 * scale, 90 * scale)];
  },
  repeated: (random, count) => [
    random.between(80, 800),
    random.between(80, 600),
    random.between(2, Math.max(3, Math.ceil(count / 4))),
  ],
} satisfies Record<string, Draw>;

export type Family = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

export function generate(family: Family, count: number, seed: number): AssortmentInput {
  const random = new Random(seed, count);
  const draw: Draw = FAMILIES[family];
  const pieces = [];
  for (let left = count; left > 0; ) {
    const [width, height, copies = 1] = draw(random, count);
    const quantity = Math.min(left, copies);
    pieces.push({ width, height, quantity });
    left -= quantity;
  }
  return { pieces };
}

/** Squares of side 1 to `count`. */
export const squares = (count: number): AssortmentInput => ({
  pieces: Array.from({ length: count }, (_, i) => ({ width: i + 1, height: i + 1 })),
});
