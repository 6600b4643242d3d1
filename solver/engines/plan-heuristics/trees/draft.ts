import type { Batch } from '../../../instance/plan/solution.ts';
import type { Context } from '../context.ts';
import { Tree } from './tree.ts';

/** Some sheets and the pieces that wait for a place on them. Changes since the last `keep` can be undone. */
export class Draft {
  readonly trees: Tree[] = [];
  /** The copies of each kind that wait. */
  readonly left: Int32Array;
  /** The first `waitingCount` are the kinds that wait, or did since the last `keep`. */
  readonly waiting: Int32Array;
  waitingCount = 0;
  /** The first `changeCount` are the trees that were changed, and what each was before. */
  private readonly changed: number[] = [];
  private readonly before: Tree[] = [];
  private changeCount = 0;
  private readonly context: Context;
  private readonly keptLeft: Int32Array;
  private readonly isListed: Uint8Array;
  private readonly spare: Tree[] = [];
  private keptTrees = 0;

  constructor(context: Context) {
    const count = context.instance.kinds.length;
    this.context = context;
    this.left = new Int32Array(count);
    this.keptLeft = new Int32Array(count);
    this.waiting = new Int32Array(count);
    this.isListed = new Uint8Array(count);
  }

  clear(): void {
    for (let i = 0; i < this.waitingCount; i++) this.left[this.waiting[i]] = 0;
    this.dropSheets();
  }

  /** With the pieces on them. Those that wait go on waiting. */
  dropSheets(): void {
    this.spare.push(...this.trees.splice(0));
    this.keep();
  }

  /** Adds a copy of a sheet. */
  add(tree: Tree): void {
    this.trees.push(this.blank().copy(tree));
    this.measure(this.trees[this.trees.length - 1]);
  }

  /** Adds an empty sheet, and returns its number. */
  open(stock: number): number {
    const { width, height } = this.context.instance.stock[stock];
    const tree = this.blank().reset(stock, width, height);
    tree.measure();
    return this.trees.push(tree) - 1;
  }

  addWaiting(kind: number, copies: number): void {
    this.left[kind] += copies;
    if (this.isListed[kind]) return;
    this.isListed[kind] = 1;
    this.waiting[this.waitingCount++] = kind;
  }

  /** The sum of these weights over all copies that wait. */
  weigh(weights: Float64Array): number {
    const { waiting, left } = this;
    let weight = 0;
    for (let i = 0; i < this.waitingCount; i++) weight += left[waiting[i]] * weights[waiting[i]];
    return weight;
  }

  /** The tree to make changes in. It must be measured afterwards. */
  edit(index: number): Tree {
    const tree = this.trees[index];
    if (index >= this.keptTrees) return tree;
    for (let i = 0; i < this.changeCount; i++) if (this.changed[i] === index) return tree;
    this.changed[this.changeCount] = index;
    this.before[this.changeCount++] = tree;
    this.trees[index] = this.blank().copy(tree);
    return this.trees[index];
  }

  /** Takes a run of pieces off a sheet. `measureChanges` must follow. */
  lift(index: number, from: number, to: number): void {
    const tree = this.edit(index);
    for (let piece = from; piece < to; piece++) this.addWaiting(tree.pieces[piece] >> 1, 1);
    tree.remove(from, to);
  }

  measureChanges(): void {
    for (let i = 0; i < this.changeCount; i++) this.measure(this.trees[this.changed[i]]);
  }

  place(index: number, space: number, way: number): void {
    const { spaces } = this.trees[index];
    const tree = this.edit(index);
    tree.fill(spaces, space, way);
    this.measure(tree);
    this.left[way >> 1]--;
  }

  keep(): void {
    for (let i = 0; i < this.changeCount; i++) this.spare.push(this.before[i]);
    this.settle(this.left, this.keptLeft);
  }

  undo(): void {
    const { trees, changed, spare } = this;
    for (let i = 0; i < this.changeCount; i++) {
      spare.push(trees[changed[i]]);
      trees[changed[i]] = this.before[i];
    }
    while (trees.length > this.keptTrees) spare.push(trees.pop() as Tree);
    this.settle(this.keptLeft, this.left);
  }

  /** Only right after `keep`. */
  dropEmptySheets(): void {
    const { trees } = this;
    for (let index = trees.length - 1; index >= 0; index--) {
      if (trees[index].count > 0) continue;
      this.spare.push(trees[index]);
      trees[index] = trees[trees.length - 1];
      trees.pop();
    }
    this.keptTrees = trees.length;
  }

  batches(): Batch[] {
    return this.trees.flatMap((tree) => (tree.count ? [tree.batch(1)] : []));
  }

  private settle(from: Int32Array, to: Int32Array): void {
    const { waiting } = this;
    let count = 0;
    for (let i = 0; i < this.waitingCount; i++) {
      const kind = waiting[i];
      to[kind] = from[kind];
      if (from[kind] > 0) waiting[count++] = kind;
      else this.isListed[kind] = 0;
    }
    this.waitingCount = count;
    this.changeCount = 0;
    this.keptTrees = this.trees.length;
  }

  private measure(tree: Tree): void {
    tree.measure();
    this.context.work += 25 + 7 * tree.count;
  }

  private blank(): Tree {
    return this.spare.pop() ?? new Tree(this.context.ways, this.context.stages);
  }
}
