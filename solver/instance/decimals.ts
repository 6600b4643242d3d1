const MAX_PLACES = 6;

/**
 * The nearest whole number if only float noise lies between them, else the value itself.
 * `scale` is the power of ten by which a caller's length was multiplied to give the value.
 */
export function snap(value: number, scale = 1): number {
  const whole = Math.round(value);
  const magnitude = Math.abs(value);
  const noise = Math.min(1e-11 * magnitude, Math.max(1e-9 * scale, 2 * Number.EPSILON * magnitude));
  return Math.abs(value - whole) <= noise ? whole : value;
}

/** How many decimal places a length needs, up to MAX_PLACES. */
export function placesOf(length: number): number {
  let places = 0;
  while (places < MAX_PLACES && !Number.isInteger(snap(length * 10 ** places, 10 ** places))) places++;
  return places;
}

/** The decimal that was meant: 0.30000000000000004 is 0.3. */
export function denoise(length: number): number {
  const scale = 10 ** placesOf(length);
  const ticks = snap(length * scale, scale);
  return Number.isInteger(ticks) ? ticks / scale : length;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** A sum or product of decimals without its float noise: 3 x 0.1 is 0.3. */
export const tidySum = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(14));
