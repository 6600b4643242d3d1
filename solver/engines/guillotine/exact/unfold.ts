// Turns a block of a front back into a packing, from the top down. Every cut makes one more part,
// so of the ways to do that, the one with the fewest offcuts has the fewest cuts.
import { type Kind, pieceCount, type Size } from '../../../instance/instance.ts';
import { emptyPacking, firstPieces, measure, type Packing } from '../../../instance/packing.ts';
import type { Fronts } from './fronts.ts';

type Side = keyof Size;

type Recipe = { offcuts: number } & (
  | { kind: number; turned: number }
  /** `second` lies beside `first` along `side`, from `at`. A trim has none. */
  | { side: Side; at: number; first: Recipe; second?: Recipe }
);

const SIDES = [
  ['width', 'height'],
  ['height', 'width'],
] as const;

/** After so many steps, the first way that works is taken. */
const PATIENCE = 400_000;

export class Unfolder {
  private readonly kinds: readonly Kind[];
  private readonly fronts: Fronts;
  private readonly recipes = new Map<string, Recipe>();
  private steps = 0;

  constructor(kinds: readonly Kind[], fronts: Fronts) {
    this.kinds = kinds;
    this.fronts = fronts;
  }

  hasPatience(): boolean {
    return this.steps < PATIENCE;
  }

  /** `room` must contain a block of the front of all pieces. */
  unfold(room: Size): Packing {
    const packing = emptyPacking(pieceCount(this.kinds));
    const nextPiece = firstPieces(this.kinds);
    const place = (recipe: Recipe, x: number, y: number): void => {
      if ('kind' in recipe) {
        const piece = nextPiece[recipe.kind]++;
        [packing.x[piece], packing.y[piece], packing.turned[piece]] = [x, y, recipe.turned];
        return;
      }
      const { side, at, first, second } = recipe;
      place(first, x, y);
      if (second) place(second, side === 'width' ? x + at : x, side === 'width' ? y : y + at);
    };
    place(this.recipeFor(this.fronts.subsets.all, room), 0, 0);
    return measure(packing, this.kinds);
  }

  private recipeFor(set: number, room: Size): Recipe {
    const kind = this.fronts.subsets.singles.indexOf(set);
    if (kind >= 0) return this.placeAlone(kind, room);
    const key = `${set} ${room.width} ${room.height}`;
    let best = this.recipes.get(key);
    if (best) return best;
    const fewest = this.fewestOffcuts(set, room);
    for (const recipe of this.divisions(set, room, () => best?.offcuts ?? Infinity)) {
      if (!best || recipe.offcuts < best.offcuts) best = recipe;
      if (best.offcuts === fewest || !this.hasPatience()) break;
    }
    if (!best) throw new Error('A block of a front cannot be divided.');
    this.recipes.set(key, best);
    return best;
  }

  private fewestOffcuts(set: number, { width, height }: Size): number {
    return Number(width * height > this.fronts.subsets.areas[set]);
  }

  private placeAlone(kind: number, room: Size): Recipe {
    const { width, height, canTurn } = this.kinds[kind];
    const offcutsOf = (wide: number, high: number): number =>
      wide > room.width || high > room.height
        ? Infinity
        : Number(wide < room.width) + Number(high < room.height);
    const [asIs, turned] = [offcutsOf(width, height), canTurn ? offcutsOf(height, width) : Infinity];
    return { kind, turned: Number(turned < asIs), offcuts: Math.min(asIs, turned) };
  }

  /** Ways to make the first cut, less those that cannot get below `toBeat` offcuts. */
  private *divisions(set: number, room: Size, toBeat: () => number): Generator<Recipe> {
    const { fronts } = this;
    for (const [side, across] of SIDES) {
      const at = fronts.least(set, side, room[across]);
      if (at === room[side]) continue;
      const first = this.recipeFor(set, { ...room, [side]: at });
      yield { side, at, first, offcuts: first.offcuts + 1 };
    }
    const parts = fronts.subsets.partsOf(set).slice(1, -1);
    this.steps += 20;
    // Even divisions come first, which keeps the recursion shallow.
    for (let index = 0; index < parts.length; index++) {
      const part = parts[(parts.length >> 1) + (index % 2 ? ~(index >> 1) : index >> 1)];
      for (const [side, across] of SIDES) {
        this.steps++;
        const at = fronts.least(part, side, room[across]);
        if (at + fronts.least(set - part, side, room[across]) > room[side]) continue;
        this.steps += 10;
        const [near, far] = [at, room[side] - at].map((length) => ({ ...room, [side]: length }));
        const farOffcuts = this.fewestOffcuts(set - part, far);
        if (this.fewestOffcuts(part, near) + farOffcuts >= toBeat()) continue;
        const first = this.recipeFor(part, near);
        if (first.offcuts + farOffcuts >= toBeat()) continue;
        const second = this.recipeFor(set - part, far);
        yield { side, at, first, second, offcuts: first.offcuts + second.offcuts };
      }
    }
  }
}
