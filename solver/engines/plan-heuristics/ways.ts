import type { Kind } from '../../instance/instance.ts';

/** Each kind as it can lie. A way is twice its kind, plus 1 if it is turned. */
export class Ways {
  /** A way that is not allowed is too large for any sheet. */
  readonly widths: Int32Array;
  readonly heights: Int32Array;
  /** By kind. */
  readonly areas: Float64Array;
  leastWidth = NEVER;
  leastHeight = NEVER;
  private leastArea = Infinity;

  constructor(kinds: readonly Kind[]) {
    this.widths = new Int32Array(2 * kinds.length).fill(NEVER);
    this.heights = new Int32Array(2 * kinds.length).fill(NEVER);
    this.areas = Float64Array.from(kinds, ({ width, height }) => width * height);
    for (const [kind, { width, height, canTurn }] of kinds.entries()) {
      this.widths[2 * kind] = width;
      this.heights[2 * kind] = height;
      if (canTurn) {
        this.widths[2 * kind + 1] = height;
        this.heights[2 * kind + 1] = width;
      }
      this.leastWidth = Math.min(this.leastWidth, width, this.widths[2 * kind + 1]);
      this.leastHeight = Math.min(this.leastHeight, height, this.heights[2 * kind + 1]);
      this.leastArea = Math.min(this.leastArea, width * height);
    }
  }

  /** False if surely no piece fits. */
  mayFit(width: number, height: number): boolean {
    return width >= this.leastWidth && height >= this.leastHeight && width * height >= this.leastArea;
  }

  fits(kind: number, width: number, height: number): boolean {
    const { widths, heights } = this;
    const way = 2 * kind;
    return (
      (widths[way] <= width && heights[way] <= height) ||
      (widths[way + 1] <= width && heights[way + 1] <= height)
    );
  }
}

const NEVER = 2 ** 29;
