import { expect, test } from 'vitest';
import { Random } from '../../../solver/engines/shared/random.ts';
import { canonicalize, hashOf } from '../../../solver/instance/canonical.ts';
import { FOUR_PIECES, randomInput } from '../../support/inputs.ts';

const hash = (input) => hashOf(canonicalize(input));
const inputs = Array.from({ length: 300 }, (_, seed) =>
  randomInput(seed, { count: 6, longest: 1000, unit: [0.001, 1, 1000][seed % 3] }),
);

test('equal instances hash alike, however they are written', () => {
  for (const [seed, input] of inputs.entries()) {
    const random = new Random(seed);
    const pieces = input.pieces
      .flatMap((piece) => Array(piece.quantity).fill(piece))
      .map(({ width, height, canRotate = input.allowRotation }, i) => ({
        ...(canRotate && random.below(2)
          ? { width: height, height: width }
          : { width: (width / 3) * 3, height }),
        canRotate,
        label: `part ${i}`,
        rank: random.fraction(),
      }))
      .sort((a, b) => a.rank - b.rank);
    const { width, ...limits } = input.sheet;
    const sheet = width ? { minWidth: width, maxWidth: width } : limits;
    const rewritten = {
      ...input,
      pieces,
      sheet,
      allowRotation: !input.allowRotation,
      name: 'again',
      unit: 'MM',
    };
    expect(hash(rewritten)).toBe(hash(input));
  }
});

test('unequal instances do not', () => {
  for (const input of inputs) {
    const first = { ...input.pieces[0], height: input.pieces[0].width * 1.5, canRotate: false };
    const withFirst = (change) => ({ ...input, pieces: [{ ...first, ...change }, ...input.pieces.slice(1)] });
    const base = withFirst({});
    const withSheet = (sheet) => ({ ...base, sheet });
    const variants = [
      base,
      withFirst({ width: first.width + 0.000001 }),
      withFirst({ width: first.height, height: first.width }),
      withFirst({ quantity: first.quantity + 1 }),
      withFirst({ canRotate: true }),
      { ...base, kerf: base.kerf + 1 },
      { ...base, margin: base.margin + 1 },
      { ...base, guillotine: true },
      ...['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight', 'maxAspectRatio'].map(
        (limit) => withSheet({ [limit]: 77_777_777 }),
      ),
      withSheet({ maxWidth: 77_777_777, powerOfTwo: true }),
    ];
    expect(new Set(variants.map(hash)).size).toBe(variants.length);
  }
});

test('the hash by which layouts are stored stays the same', () => {
  expect(hash(FOUR_PIECES)).toBe('dbd43211e21c12273a9ce2e43df96b040055a6ff8eca64f45b01fe0d913604bc');
});
