import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import { FreeSpace } from '../../shared/free-space.ts';
import { grown } from '../../shared/grown.ts';
import type { Random } from '../../shared/random.ts';
import { Sheet, SPACE, SPACE_HEIGHT, SPACE_OWN, SPACE_WIDTH } from './sheet.ts';

const SPACE_X = SPACE_OWN;
const SPACE_Y = SPACE_OWN + 1;
/** Chances: to take a piece's neighbours with it, and to turn the sheet over, so that the rest slide to another corner. */
const NEIGHBOURS = 0.4;
const MIRROR = 0.25;

const empty = new FreeSpace({ width: 0, height: 0 });

/** A sheet for cuts of any shape. Each piece has its own place, as far down and left as it slides. */
export class FreeSheet extends Sheet {
  readonly isFree = true;
  private xs = new Int32Array(8);
  private ys = new Int32Array(8);

  copy(other: this): this {
    this.reset(other.stock, other.width, other.height);
    for (let i = 0; i < other.count; i++) this.put(other.pieces[i], other.xs[i], other.ys[i]);
    return this;
  }

  clone(): FreeSheet {
    return new FreeSheet(this.ways).copy(this);
  }

  put(way: number, x: number, y: number): void {
    if (this.count === this.pieces.length) {
      this.pieces = grown(this.pieces, 2 * this.count);
      this.xs = grown(this.xs, 2 * this.count);
      this.ys = grown(this.ys, 2 * this.count);
    }
    this.pieces[this.count] = way;
    this.xs[this.count] = x;
    this.ys[this.count++] = y;
    this.area += this.ways.areas[way >> 1];
  }

  measure(): number {
    const { count, ways } = this;
    const isDownFirst = count & 1;
    if (isDownFirst) this.usedHeight = this.slide(this.ys, ways.heights, this.xs, ways.widths);
    this.usedWidth = this.slide(this.xs, ways.widths, this.ys, ways.heights);
    if (!isDownFirst) this.usedHeight = this.slide(this.ys, ways.heights, this.xs, ways.widths);
    empty.end = empty.work = 0;
    empty.add(0, 0, this.width, this.height);
    for (let piece = 0; piece < count; piece++) this.cover(piece);
    return count * count + this.takeSpaces();
  }

  fill(source: this, space: number, way: number): number {
    const { spaces, spacesEnd } = source;
    const [x, y] = [spaces[space + SPACE_X], spaces[space + SPACE_Y]];
    empty.end = empty.work = 0;
    for (let at = 0; at < spacesEnd; at += SPACE) {
      const [left, bottom] = [spaces[at + SPACE_X], spaces[at + SPACE_Y]];
      empty.add(left, bottom, left + spaces[at + SPACE_WIDTH], bottom + spaces[at + SPACE_HEIGHT]);
    }
    this.usedWidth = Math.max(source.usedWidth, x + this.ways.widths[way]);
    this.usedHeight = Math.max(source.usedHeight, y + this.ways.heights[way]);
    this.put(way, x, y);
    this.cover(this.count - 1);
    return this.takeSpaces();
  }

  choose(random: Random): number {
    const { pieces, xs, ys, count } = this;
    const { widths, heights } = this.ways;
    if (random.fraction() < MIRROR) this.mirror(xs, widths);
    if (random.fraction() < MIRROR) this.mirror(ys, heights);
    let from = count - 1;
    this.swap(random.below(count), from);
    this.chosenEnd = count;
    if (random.fraction() >= NEIGHBOURS) return from;
    // All that a box meets which reaches right and up from the piece.
    const [left, bottom] = [xs[from], ys[from]];
    const right = left + widths[pieces[from]] + random.fraction() * random.fraction() * this.width;
    const top = bottom + heights[pieces[from]] + random.fraction() * random.fraction() * this.height;
    for (let i = from - 1; i >= 0; i--) {
      if (xs[i] >= right || ys[i] >= top) continue;
      if (xs[i] + widths[pieces[i]] > left && ys[i] + heights[pieces[i]] > bottom) this.swap(i, --from);
    }
    return from;
  }

  remove(from: number, to: number): void {
    for (let piece = to - 1; piece >= from; piece--) {
      this.area -= this.ways.areas[this.pieces[piece] >> 1];
      this.swap(piece, --this.count);
    }
  }

  batch(repeats: number): Batch {
    const places = new Int32Array(PLACE * this.count);
    for (let i = 0; i < this.count; i++) {
      places.set([this.pieces[i] >> 1, this.xs[i], this.ys[i], this.pieces[i] & 1], PLACE * i);
    }
    return { stock: this.stock, repeats, places };
  }

  /** Moves every piece toward 0 along one axis until it meets another. Returns how far they then reach. */
  private slide(starts: Int32Array, lengths: Int32Array, across: Int32Array, breadths: Int32Array): number {
    const { pieces, count } = this;
    for (let i = 1; i < count; i++)
      for (let at = i; at > 0 && starts[at - 1] > starts[at]; at--) this.swap(at, at - 1);
    let reach = 0;
    for (let i = 0; i < count; i++) {
      const low = across[i];
      const high = low + breadths[pieces[i]];
      let start = 0;
      for (let other = 0; other < i; other++) {
        if (across[other] >= high || across[other] + breadths[pieces[other]] <= low) continue;
        start = Math.max(start, starts[other] + lengths[pieces[other]]);
      }
      starts[i] = start;
      reach = Math.max(reach, start + lengths[pieces[i]]);
    }
    return reach;
  }

  private mirror(starts: Int32Array, lengths: Int32Array): void {
    let reach = 0;
    for (let i = 0; i < this.count; i++) reach = Math.max(reach, starts[i] + lengths[this.pieces[i]]);
    for (let i = 0; i < this.count; i++) starts[i] = reach - starts[i] - lengths[this.pieces[i]];
  }

  private swap(a: number, b: number): void {
    const { pieces, xs, ys } = this;
    const way = pieces[a];
    const x = xs[a];
    const y = ys[a];
    pieces[a] = pieces[b];
    xs[a] = xs[b];
    ys[a] = ys[b];
    pieces[b] = way;
    xs[b] = x;
    ys[b] = y;
  }

  private cover(piece: number): void {
    const { xs, ys, ways } = this;
    const way = this.pieces[piece];
    empty.leastSide = Math.min(ways.leastWidth, ways.leastHeight);
    empty.cover(xs[piece], ys[piece], xs[piece] + ways.widths[way], ys[piece] + ways.heights[way]);
  }

  /** Returns the work that finding them took. */
  private takeSpaces(): number {
    const { holes, end } = empty;
    this.clearSpaces();
    for (let at = 0; at < end; at += 4) {
      const width = holes[at + 2] - holes[at];
      const height = holes[at + 3] - holes[at + 1];
      const space = this.addSpace(width, height, width, height, Number(width < height));
      if (space < 0) continue;
      this.spaces[space + SPACE_X] = holes[at];
      this.spaces[space + SPACE_Y] = holes[at + 1];
    }
    return 20 + end + empty.work;
  }
}
