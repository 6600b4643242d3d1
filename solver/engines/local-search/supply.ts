import type { Kind, Size } from '../../instance/instance.ts';

/** What one run of the beam may place: some kinds, and each way round that they fit the strip. */
export class Supply {
  /** For each of its own kinds, longest first: the instance's kind, and its place in `copies`, or -1. */
  readonly kindIds: number[];
  readonly counterOf: Int32Array;
  /** How many there are of each kind that has more than one. */
  readonly copies: number[] = [];
  readonly meanArea: number;
  /** For each way, narrowest first. */
  readonly widths: Int32Array;
  readonly heights: Int32Array;
  readonly kindOf: Int32Array;
  readonly isTurned: Uint8Array;
  /** Two for each kind; the same twice if it has only one. */
  readonly waysOf: Int32Array;
  readonly lowestFirst: Int32Array;

  /** `counts` goes by the instance's kinds. Each of them must fit the strip one way round. */
  constructor(kinds: readonly Kind[], counts: ReadonlyMap<number, number>, strip: Size) {
    const longSide = (id: number): number => Math.max(kinds[id].width, kinds[id].height);
    this.kindIds = [...counts.keys()].sort((a, b) => longSide(b) - longSide(a));
    this.counterOf = new Int32Array(this.kindIds.length);
    const ways: (Size & { kind: number; turned: number })[] = [];
    let [pieces, area] = [0, 0];
    this.kindIds.forEach((id, kind) => {
      const { width, height, canTurn } = kinds[id];
      const count = counts.get(id) ?? 0;
      this.counterOf[kind] = count > 1 ? this.copies.push(count) - 1 : -1;
      pieces += count;
      area += count * width * height;
      if (width <= strip.width && height <= strip.height) ways.push({ width, height, kind, turned: 0 });
      if (canTurn && height <= strip.width && width <= strip.height) {
        ways.push({ width: height, height: width, kind, turned: 1 });
      }
    });
    this.meanArea = area / pieces;
    ways.sort((a, b) => a.width - b.width);
    this.widths = new Int32Array(ways.map((way) => way.width));
    this.heights = new Int32Array(ways.map((way) => way.height));
    this.kindOf = new Int32Array(ways.map((way) => way.kind));
    this.isTurned = new Uint8Array(ways.map((way) => way.turned));
    this.lowestFirst = new Int32Array([...ways.keys()].sort((a, b) => ways[a].height - ways[b].height));
    this.waysOf = new Int32Array(2 * this.kindIds.length).fill(-1);
    ways.forEach(({ kind }, way) => {
      if (this.waysOf[2 * kind] < 0) this.waysOf[2 * kind] = way;
      this.waysOf[2 * kind + 1] = way;
    });
  }
}
