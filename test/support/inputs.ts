import { Random } from '../../solver/engines/shared/random.ts';
import { prepare } from '../../solver/instance/prepare.ts';
import { AssortmentError } from '../../solver/model/errors.ts';

export const piecesFrom = (...sizes) =>
  sizes.map(([width, height, quantity = 1]) => ({ width, height, quantity }));

/** Li and Tsai's first example: 38 x 31 is its smallest sheet. */
export const FOUR_PIECES = { pieces: piecesFrom([24, 20], [18, 16], [16, 14], [21, 7]) };

/** A seeded input of `count` pieces that draws on every option but guillotine. Lengths are multiples of `unit`. */
export function randomInput(seed, { count = 5, longest = 20, unit = 1 } = {}) {
  const random = new Random(seed);
  const sometimes = (chance) => random.fraction() < chance;
  const length = (least, greatest) => Number((random.between(least, greatest) * unit).toPrecision(15));
  const pieces: Record<string, number | boolean>[] = [];
  for (let left = count; left > 0; ) {
    const quantity = sometimes(0.2) ? random.between(1, Math.min(left, 3)) : 1;
    left -= quantity;
    const lock = sometimes(0.15) ? { canRotate: sometimes(0.3) } : {};
    pieces.push({ width: length(1, longest), height: length(1, longest), quantity, ...lock });
  }
  const typical = Math.ceil(0.6 * longest * Math.sqrt(count));
  const side = () => length(Math.ceil(0.7 * typical), Math.ceil(1.6 * typical));
  const ratio = () => [1, 1.1, 1.5, 2][random.below(4)];
  const sheets = [
    () => ({}),
    () => ({}),
    () => ({}),
    () => ({ width: side() }),
    () => ({ height: side() }),
    () => ({ maxWidth: side() }),
    () => ({ maxWidth: side(), maxHeight: side() }),
    () => ({ minWidth: side(), minHeight: length(1, typical) }),
    () => ({ maxAspectRatio: ratio() }),
    () => ({ maxAspectRatio: ratio(), maxHeight: side() }),
    () => ({ powerOfTwo: true }),
    () => ({ powerOfTwo: true, maxAspectRatio: ratio() }),
  ];
  const small = Math.ceil(longest / 8);
  return {
    pieces,
    allowRotation: sometimes(0.7),
    kerf: sometimes(0.3) ? length(1, small) : 0,
    margin: sometimes(0.3) ? length(1, small) : 0,
    sheet: sheets[random.below(sheets.length)](),
  };
}

/** The problems of `seeds` inputs, less those that are refused without a search. */
export function* problemsOf(seeds, makeInput) {
  for (let seed = 0; seed < seeds; seed++) {
    let problem: ReturnType<typeof prepare>;
    try {
      problem = prepare(makeInput(seed));
    } catch (error) {
      if (error instanceof AssortmentError && error.code === 'DOES_NOT_FIT') continue;
      throw error;
    }
    yield problem;
  }
}
