// The verifier's replay of the cuts. It follows the parts alone: a piece that ends as a whole part was never touched.
import type { Cut } from '../model/layout.ts';
import { nameOf, type Rectangle } from './geometry.ts';

/** Left, right, bottom and top, as ranks. So an axis is named by its first index: 0 or 2. */
type Edges = number[];

interface Part {
  edges: Edges;
  isWhole: boolean;
  /** The number of the cut that made it; -1 for the sheet. */
  madeBy: number;
  /** Whether it is known to hold a piece. */
  hasPiece: boolean;
}

/** A layout or a pattern. */
interface Sheet {
  width: number;
  height: number;
  cuts: (Cut & { stage?: number })[];
  placements: Rectangle[];
  offcuts?: Rectangle[];
}

/** Numbers lengths in rising order, giving one number to those that only float noise sets apart. */
function rankLengths(lengths: number[], tolerance: number): Int32Array {
  const sorted = new Float64Array(lengths).sort();
  const firsts = [sorted[0]];
  for (let index = 1; index < sorted.length; index++) {
    if (sorted[index] - sorted[index - 1] > tolerance) firsts.push(sorted[index]);
  }
  const ranks = new Int32Array(lengths.length);
  for (let index = 0; index < lengths.length; index++) {
    let low = 0;
    for (let high = firsts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (firsts[middle] <= lengths[index]) low = middle + 1;
      else high = middle;
    }
    ranks[index] = low;
  }
  return ranks;
}

/** Parts by their extent along one axis, in order of where they begin along the other. Extents may share a list. */
class Index {
  private readonly lists = new Map<number, Part[]>();
  private readonly axis: number;

  constructor(axis: 0 | 2) {
    this.axis = axis;
  }

  add(part: Part): void {
    const list = this.lists.get(this.keyOf(part.edges));
    if (list) list.splice(this.countUpTo(list, part.edges[2 - this.axis]), 0, part);
    else this.lists.set(this.keyOf(part.edges), [part]);
  }

  /** The last wanted part with the extent of `box` that begins no later than the box ends. */
  find(box: Edges, isWanted: (edges: Edges) => boolean): Part | undefined {
    const { axis } = this;
    const list = this.lists.get(this.keyOf(box)) ?? [];
    for (let index = this.countUpTo(list, box[3 - axis]) - 1; index >= 0; index--) {
      const { edges, isWhole } = list[index];
      if (isWhole && edges[axis] === box[axis] && edges[axis + 1] === box[axis + 1] && isWanted(edges))
        return list[index];
    }
    return undefined;
  }

  private countUpTo(list: Part[], start: number): number {
    let low = 0;
    for (let high = list.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (list[middle].edges[2 - this.axis] <= start) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private keyOf(edges: Edges): number {
    return (Math.imul(edges[this.axis], 0x9e3779b1) + edges[this.axis + 1]) & 0x3fffffff;
  }
}

/** The parts that lie on the saw's table. */
class Table {
  /** The part that each cut went through. */
  readonly sawn: Part[] = [];
  private readonly byWidth = new Index(0);
  private readonly byHeight = new Index(2);

  add(edges: Edges): void {
    if (edges[0] > edges[1] || edges[2] > edges[3]) return;
    const part = { edges, isWhole: true, madeBy: this.sawn.length - 1, hasPiece: false };
    this.byWidth.add(part);
    this.byHeight.add(part);
  }

  /** Takes the kerf out of the part that it crosses from edge to edge. False if there is none. */
  saw(kerf: Edges, axis: 0 | 2): boolean {
    const spanned = axis === 0 ? this.byHeight : this.byWidth;
    const [from, to] = [kerf[axis], kerf[axis + 1]];
    const part =
      spanned.find(kerf, (edges) => from < edges[axis + 1] && edges[axis] < to) ??
      // A trim may be thinner than the tolerance.
      spanned.find(kerf, (edges) => from <= edges[axis + 1] && edges[axis] <= to);
    if (!part) return false;
    part.isWhole = false;
    this.sawn.push(part);
    this.add(part.edges.with(axis + 1, from));
    this.add(part.edges.with(axis, to));
    return true;
  }

  find(piece: Edges): Part | undefined {
    return this.byWidth.find(piece, (edges) => edges[2] === piece[2] && edges[3] === piece[3]);
  }
}

/** A cut with pieces on both sides is no trim, and is of no earlier stage than the cuts that made its part. */
function* stageFaults({ cuts }: Sheet, sawn: Part[], pieces: Part[]): Generator<string> {
  const sidesWithPieces = new Uint8Array(cuts.length);
  for (const piece of pieces) {
    for (let part = piece; part.madeBy >= 0 && !part.hasPiece; part = sawn[part.madeBy]) {
      part.hasPiece = true;
      sidesWithPieces[part.madeBy]++;
    }
  }
  const reached: number[] = [];
  for (const [index, { stage }] of cuts.entries()) {
    if (stage === undefined) return;
    const before = reached[sawn[index].madeBy] ?? 1;
    if (sidesWithPieces[index] === 2 ? !(stage >= before) : stage !== 0)
      yield `cut ${index + 1} has the wrong stage`;
    reached.push(Math.max(before, stage));
  }
}

export function* cutFaults(sheet: Sheet, kerf: number, tolerance: number): Generator<string> {
  const { cuts, placements, offcuts = [] } = sheet;
  const kept = [...placements, ...offcuts];
  const lengths = [0, sheet.width, 0, sheet.height];
  for (const { x1, y1, x2, y2 } of cuts) {
    if (x1 === x2) lengths.push(x1 - kerf / 2, x1 + kerf / 2, y1, y2);
    else lengths.push(x1, x2, y1 - kerf / 2, y1 + kerf / 2);
  }
  for (const { x, y, width, height } of kept) lengths.push(x, x + width, y, y + height);
  if (!lengths.every(Number.isFinite)) return yield 'a cut has no position';
  const ranks = rankLengths(lengths, tolerance);
  const edgesOf = (box: number): Edges => [
    ranks[4 * box],
    ranks[4 * box + 1],
    ranks[4 * box + 2],
    ranks[4 * box + 3],
  ];

  const table = new Table();
  table.add(edgesOf(0));
  for (let index = 0; index < cuts.length; index++) {
    const { x1, y1, x2, y2 } = cuts[index];
    if (x1 !== x2 && y1 !== y2) return yield `cut ${index + 1} is slanted`;
    // Across a piece too thin for doubles, a cut is a point, and may run either way.
    const edges = edgesOf(1 + index);
    if (!((x1 === x2 && table.saw(edges, 0)) || (y1 === y2 && table.saw(edges, 2)))) {
      return yield `cut ${index + 1} does not run from edge to edge of one part`;
    }
  }
  const freed = kept.map((_, index) => table.find(edgesOf(1 + cuts.length + index)));
  const stuck = freed.indexOf(undefined);
  if (stuck >= 0) return yield `the cuts do not free ${nameOf(kept[stuck])} at its size`;
  yield* stageFaults(sheet, table.sawn, freed.slice(0, placements.length) as Part[]);
}
