const ROOTS = 8;

/**
 * About `base ** exponent`, for a base above 0 and an exponent of 0 or more. Math.pow, exp and log may differ in
 * the last bit between machines, which would send a work-limited search another way. Products and roots may not.
 */
export function power(base: number, exponent: number): number {
  let result = 1;
  let rest = exponent;
  for (; rest >= 1; rest--) result *= base;
  let root = base;
  for (let roots = 0; roots < ROOTS && rest > 0; roots++) {
    root = Math.sqrt(root);
    rest *= 2;
    if (rest >= 1) {
      result *= root;
      rest--;
    }
  }
  return result * (1 + (root - 1) * rest);
}
