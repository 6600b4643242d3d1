import type { Kind, Size } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';

/** Some pieces: those of `parent` and one more, of a kind that comes no earlier than theirs. */
export interface PieceSet {
  readonly id: number;
  readonly parent: PieceSet;
  readonly kind: number;
  /** Of that kind. */
  readonly copies: number;
  /** The set without that kind. */
  readonly before: PieceSet;
  readonly size: number;
  readonly area: number;
  /** How many sets lie within this one. */
  readonly subsets: number;
  /** The sets made from it so far, by how much later their last kind is. */
  children: (PieceSet | undefined)[] | undefined;
  /** What is known so far: the blocks that edge-to-edge cuts allow, free layouts, and boxes that are too small. */
  fronts: (number[] | undefined)[];
  packings: Packing[] | undefined;
  misfits: Size[] | undefined;
}

/** Makes each set once, so that what is learnt about it is kept. */
export class PieceSets {
  readonly empty: PieceSet;
  count = 0;
  private readonly kinds: readonly Kind[];

  constructor(kinds: readonly Kind[]) {
    this.kinds = kinds;
    this.empty = { id: 0, kind: -1, copies: 0, size: 0, area: 0, subsets: 1 } as PieceSet;
  }

  with(parent: PieceSet, kind: number): PieceSet {
    parent.children ??= Array(this.kinds.length - parent.kind);
    const known = parent.children[kind - parent.kind];
    if (known) return known;
    const before = parent.kind === kind ? parent.before : parent;
    const copies = parent.size + 1 - before.size;
    const set: PieceSet = {
      id: ++this.count,
      parent,
      kind,
      copies,
      before,
      size: parent.size + 1,
      area: parent.area + this.kinds[kind].width * this.kinds[kind].height,
      subsets: before.subsets * (copies + 1),
      children: undefined,
      fronts: [],
      packings: undefined,
      misfits: undefined,
    };
    parent.children[kind - parent.kind] = set;
    return set;
  }

  /** Visits each way to part the set in two, until `visit` returns true. */
  someSplit(set: PieceSet, visit: (a: PieceSet, b: PieceSet) => boolean): boolean {
    const runs = runsOf(set);
    // While the parts are alike, the first takes the larger share, so that no split comes twice.
    const share = (run: number, a: PieceSet, b: PieceSet): boolean => {
      if (run === runs.length) return b.size > 0 && visit(a, b);
      const { kind, copies } = runs[run];
      let first = a;
      let second = b;
      for (let copy = 0; copy < copies; copy++) first = this.with(first, kind);
      for (let moved = 0; !share(run + 1, first, second); moved++) {
        if (moved === (a === b ? copies >> 1 : copies)) return false;
        first = first.parent;
        second = this.with(second, kind);
      }
      return true;
    };
    return share(0, this.empty, this.empty);
  }
}

/** For each kind in the set, in order, the part of the set that ends with its last copy. */
export function runsOf(set: PieceSet): PieceSet[] {
  const runs: PieceSet[] = [];
  for (let run = set; run.size > 0; run = run.before) runs.push(run);
  return runs.reverse();
}
