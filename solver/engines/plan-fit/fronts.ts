// A front lists the blocks that a set of pieces can be cut from, edge to edge, and that hold no smaller such block:
// width, height, width, height, by rising width. The first cut parts a set in two, so its front is made of theirs.
import { type Kind, type Size, waysRound } from '../../instance/instance.ts';
import type { PieceSet, PieceSets } from './piece-sets.ts';

/** Twice the rounds of cuts that are left, plus 1 if the next runs along the width. */
export type Rounds = number;
export const ANY: Rounds = -1;
export const roundsOf = (stages: number, isAlongWidth: boolean): Rounds =>
  stages === Infinity ? ANY : 2 * stages + Number(isAlongWidth);

export const afterRound = (rounds: Rounds): Rounds => (rounds - 2) ^ 1;
/** No set needs more rounds than it has pieces, even if the first is wasted. */
const bindingOn = (set: PieceSet, rounds: Rounds): Rounds => (rounds >> 1 >= set.size ? ANY : rounds);
export const allows = (rounds: Rounds, isAlongWidth: boolean): boolean =>
  rounds === ANY || (rounds & 1) === Number(isAlongWidth);

const NONE: number[] = [];

export function hasBlockWithin(front: readonly number[], width: number, height: number): boolean {
  for (let at = 0; at < front.length && front[at] <= width; at += 2) if (front[at + 1] <= height) return true;
  return false;
}

function insert(front: number[], width: number, height: number): void {
  let at = 0;
  while (at < front.length && front[at] < width) at += 2;
  if (
    (at > 0 && front[at - 1] <= height) ||
    (at < front.length && front[at] === width && front[at + 1] <= height)
  )
    return;
  let end = at;
  while (end < front.length && front[end + 1] >= height) end += 2;
  front.splice(at, end - at, width, height);
}

export class Fronts {
  work = 0;
  /** How many fronts and holes are remembered. */
  kept = 0;
  /** Past this much work, no new front is begun. Those that are finished are kept. */
  workLimit = Infinity;
  private readonly kinds: readonly Kind[];
  private readonly sets: PieceSets;
  /** Larger blocks are of no use. */
  private readonly most: Size;

  constructor(kinds: readonly Kind[], sets: PieceSets, most: Size) {
    this.kinds = kinds;
    this.sets = sets;
    this.most = most;
  }

  /** Undefined if the work ran out. */
  of(set: PieceSet, allowed: Rounds): number[] | undefined {
    const rounds = bindingOn(set, allowed);
    if (set.size > 1 && rounds >> 1 === 0) return NONE;
    const slot = set.size > 1 ? rounds + 1 : 0;
    if (!set.fronts[slot] && this.work <= this.workLimit) set.fronts[slot] = this.build(set, rounds);
    return set.fronts[slot];
  }

  /** However much work it takes. */
  finished(set: PieceSet, allowed: Rounds): number[] {
    this.workLimit = Infinity;
    return this.of(set, allowed) ?? NONE;
  }

  /** Lays out a set whose front has a block within this size, by adding to `places`. */
  unfold(
    set: PieceSet,
    allowed: Rounds,
    x: number,
    y: number,
    { width, height }: Size,
    places: number[],
  ): void {
    if (set.size === 1) {
      const kind = this.kinds[set.kind];
      places.push(set.kind, x, y, Number(kind.width > width || kind.height > height));
      return;
    }
    const rounds = bindingOn(set, allowed);
    const isSplit = this.sets.someSplit(set, (a, b) => {
      const first = this.finished(a, rounds);
      const second = this.finished(b, rounds);
      for (let at = 0; at < first.length; at += 2) {
        const block = { width: first[at], height: first[at + 1] };
        if (block.width > width || block.height > height) continue;
        const isAbove = allows(rounds, true) && hasBlockWithin(second, width, height - block.height);
        if (!isAbove && !(allows(rounds, false) && hasBlockWithin(second, width - block.width, height)))
          continue;
        const [right, up] = isAbove ? [0, block.height] : [block.width, 0];
        this.unfold(a, rounds, x, y, block, places);
        this.unfold(b, rounds, x + right, y + up, { width: width - right, height: height - up }, places);
        return true;
      }
      return false;
    });
    if (!isSplit) this.unfold(set, afterRound(rounds), x, y, { width, height }, places);
  }

  private build(set: PieceSet, rounds: Rounds): number[] | undefined {
    const { most } = this;
    this.work += 60;
    this.kept++;
    const front: number[] = [];
    if (set.size === 1) {
      for (const { width, height } of waysRound(this.kinds[set.kind]))
        if (width <= most.width && height <= most.height) insert(front, width, height);
      return front;
    }
    const uncut = rounds === ANY ? NONE : this.of(set, afterRound(rounds));
    if (!uncut) return undefined;
    front.push(...uncut);
    let isUnfinished = false;
    this.sets.someSplit(set, (a, b) => {
      const first = this.of(a, rounds);
      const second = this.of(b, rounds);
      isUnfinished = !first || !second;
      // If a part fits nowhere, neither does the whole.
      if (!first?.length || !second?.length) return true;
      this.work += 10 + first.length + second.length;
      if (allows(rounds, true)) this.stack(first, second, front);
      if (allows(rounds, false)) this.abut(first, second, front);
      // In the last round, every split gives the same row of pieces.
      return rounds >> 1 === 1;
    });
    if (isUnfinished) return undefined;
    return front.length > 0 ? front : NONE;
  }

  /** One block on the other. From the lowest pair on, only narrowing the wider of the two can help. */
  private stack(a: number[], b: number[], front: number[]): void {
    for (let i = a.length - 2, j = b.length - 2; i >= 0 && j >= 0; ) {
      const width = Math.max(a[i], b[j]);
      const height = a[i + 1] + b[j + 1];
      if (height > this.most.height) return;
      insert(front, width, height);
      if (a[i] === width) i -= 2;
      if (b[j] === width) j -= 2;
    }
  }

  /** One block beside the other. */
  private abut(a: number[], b: number[], front: number[]): void {
    for (let i = 0, j = 0; i < a.length && j < b.length; ) {
      const width = a[i] + b[j];
      const height = Math.max(a[i + 1], b[j + 1]);
      if (width > this.most.width) return;
      insert(front, width, height);
      if (a[i + 1] === height) i += 2;
      if (b[j + 1] === height) j += 2;
    }
  }
}
