// The holes of a set of pieces are the largest boxes that one more piece can have beside them on a sheet, cut edge
// to edge: width, height, width, height, by rising width. On the way to that piece, each cut takes some of the set off.
import type { Size } from '../../instance/instance.ts';
import { ANY, afterRound, allows, type Fronts, type Rounds } from './fronts.ts';
import type { PieceSet, PieceSets } from './piece-sets.ts';

export function hasRoomFor(holes: readonly number[], width: number, height: number): boolean {
  for (let at = 0; at < holes.length; at += 2) if (holes[at] >= width) return holes[at + 1] >= height;
  return false;
}

/** The holes that either list has. */
export function unite(a: readonly number[], b: readonly number[]): number[] {
  const holes = [...a];
  for (let at = 0; at < b.length; at += 2) insert(holes, b[at], b[at + 1]);
  return holes;
}

function insert(holes: number[], width: number, height: number): void {
  if (hasRoomFor(holes, width, height)) return;
  let start = 0;
  while (start < holes.length && holes[start + 1] > height) start += 2;
  let end = start;
  while (end < holes.length && holes[end] <= width) end += 2;
  holes.splice(start, end - start, width, height);
}

export class Holes {
  private readonly sets: PieceSets;
  private readonly fronts: Fronts;
  private readonly sheet: number[];
  /** No piece is narrower, or lower. */
  private readonly least: Size;
  /** The rounds that are left at each depth of cutting, and the holes known at that depth, by set. */
  private readonly rounds: Rounds[];
  private readonly known: (number[] | undefined)[][];

  constructor(sets: PieceSets, fronts: Fronts, sheet: Size, least: Size, first: Rounds) {
    this.sets = sets;
    this.fronts = fronts;
    this.sheet = [sheet.width, sheet.height];
    this.least = least;
    this.rounds = [first];
    for (let left = first; left !== ANY && left >> 1 > 1; this.rounds.push(left)) left = afterRound(left);
    this.known = this.rounds.map(() => []);
  }

  of(set: PieceSet, depth = this.rounds.length - 1): number[] {
    if (set.size === 0) return this.sheet;
    const known = this.known[depth];
    known[set.id] ??= this.build(set, depth);
    return known[set.id] as number[];
  }

  private build(set: PieceSet, depth: number): number[] {
    const holes = depth > 0 ? [...this.of(set, depth - 1)] : [];
    this.fronts.work += 100;
    this.fronts.kept++;
    this.cutOff(set, this.sets.empty, depth, holes);
    this.sets.someSplit(set, (a, b) => {
      this.cutOff(a, b, depth, holes);
      this.cutOff(b, a, depth, holes);
      return false;
    });
    // A copy has no spare capacity.
    return holes.slice();
  }

  /** Adds what is left when `part` is cut off the holes of `before`. */
  private cutOff(part: PieceSet, before: PieceSet, depth: number, holes: number[]): void {
    const rounds = this.rounds[depth];
    this.fronts.work += 10;
    if (rounds >> 1 === 1 && part.size > 1) return;
    const boxes = this.of(before, depth);
    if (boxes.length === 0) return;
    const blocks = this.fronts.finished(part, rounds === ANY ? ANY : afterRound(rounds));
    for (let i = 0; i < boxes.length; i += 2) {
      const width = boxes[i];
      const height = boxes[i + 1];
      // The blocks that fit the box follow each other, from the narrowest to the lowest.
      let first = 0;
      while (first < blocks.length && blocks[first + 1] > height) first += 2;
      let end = first;
      while (end < blocks.length && blocks[end] <= width) end += 2;
      this.fronts.work += 2;
      if (end === first) continue;
      if (allows(rounds, true)) this.add(holes, width, height - blocks[end - 1]);
      if (allows(rounds, false)) this.add(holes, width - blocks[first], height);
    }
  }

  private add(holes: number[], width: number, height: number): void {
    if (width < this.least.width || height < this.least.height) return;
    insert(holes, width, height);
    this.fronts.work += 4;
  }
}
