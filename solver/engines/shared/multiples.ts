// Sums of prices or areas are multiples of their common divisor, so a bound on such a sum may be rounded.

/** Far more than the rounding of any sum here. Bounds give way by this share, so that they stay true. */
export const ROUNDING = 1e-10;

const DECIMAL_SCALES = [1, 100, 10_000, 1_000_000];

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The greatest number of which all are multiples; 0 if they have too many decimals or digits. */
export function commonDivisor(values: readonly number[]): number {
  const isWhole = (value: number): boolean =>
    value <= Number.MAX_SAFE_INTEGER && Math.abs(value - Math.round(value)) <= 1e-15 * value;
  const scale = DECIMAL_SCALES.find((times) => values.every((value) => isWhole(value * times)));
  if (!scale) return 0;
  let divisor = 0;
  for (let i = 0; i < values.length && divisor !== 1; i++)
    divisor = gcd(Math.round(values[i] * scale), divisor);
  return divisor / scale;
}

/** The least that a sum of multiples can be, if it is `least` or more but for float noise. */
export function roundUp(least: number, divisor: number): number {
  const safe = least * (1 - ROUNDING);
  return divisor > 0 ? Math.ceil(safe / divisor) * divisor : safe;
}
