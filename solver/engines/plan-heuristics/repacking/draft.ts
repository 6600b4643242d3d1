import type { Batch } from '../../../instance/plan/solution.ts';
import type { Context } from '../context.ts';
import { FreeSheet } from '../sheets/free-sheet.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { Tree } from '../sheets/tree.ts';

/** Some sheets and the pieces that wait for a place on them. Changes since the last `keep` can be undone. */
export class Draft {
  readonly sheets: Sheet[] = [];
  /** The copies of each kind that wait. */
  readonly left: Int32Array;
  /** The first `waitingCount` are the kinds that wait, or did since the last `keep`. */
  readonly waiting: Int32Array;
  waitingCount = 0;
  /** Whether the sheets that it opens are free ones. */
  isFree = false;
  /** The first `changeCount` are the sheets that were changed, and what each was before. */
  private readonly changed: number[] = [];
  private readonly before: Sheet[] = [];
  private changeCount = 0;
  private readonly context: Context;
  private readonly keptLeft: Int32Array;
  private readonly isListed: Uint8Array;
  /** Trees, and free sheets. */
  private readonly spares: Sheet[][] = [[], []];
  private keptSheets = 0;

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
    for (const sheet of this.sheets.splice(0)) this.release(sheet);
    this.keep();
  }

  /** Adds a copy of a sheet. */
  add(sheet: Sheet): void {
    this.sheets.push(this.blank(sheet.isFree).copy(sheet));
    this.measure(this.sheets[this.sheets.length - 1]);
  }

  /** Adds an empty sheet, and returns its number. */
  open(stock: number): number {
    const { width, height } = this.context.instance.stock[stock];
    const sheet = this.blank(this.isFree).reset(stock, width, height);
    sheet.measure();
    return this.sheets.push(sheet) - 1;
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

  /** The sheet to make changes in. It must be measured afterwards. */
  edit(index: number): Sheet {
    const sheet = this.sheets[index];
    if (index >= this.keptSheets) return sheet;
    for (let i = 0; i < this.changeCount; i++) if (this.changed[i] === index) return sheet;
    this.changed[this.changeCount] = index;
    this.before[this.changeCount++] = sheet;
    this.sheets[index] = this.blank(sheet.isFree).copy(sheet);
    return this.sheets[index];
  }

  /** Takes a run of pieces off a sheet. `measureChanges` must follow. */
  lift(index: number, from: number, to: number): void {
    const sheet = this.edit(index);
    for (let piece = from; piece < to; piece++) this.addWaiting(sheet.pieces[piece] >> 1, 1);
    sheet.remove(from, to);
  }

  measureChanges(): void {
    for (let i = 0; i < this.changeCount; i++) this.measure(this.sheets[this.changed[i]]);
  }

  place(index: number, space: number, way: number): void {
    const source = this.sheets[index];
    this.context.work += this.edit(index).fill(source, space, way);
    this.left[way >> 1]--;
  }

  keep(): void {
    for (let i = 0; i < this.changeCount; i++) this.release(this.before[i]);
    this.settle(this.left, this.keptLeft);
  }

  undo(): void {
    const { sheets, changed } = this;
    for (let i = 0; i < this.changeCount; i++) {
      this.release(sheets[changed[i]]);
      sheets[changed[i]] = this.before[i];
    }
    while (sheets.length > this.keptSheets) this.release(sheets.pop() as Sheet);
    this.settle(this.keptLeft, this.left);
  }

  /** Only right after `keep`. */
  dropEmptySheets(): void {
    const { sheets } = this;
    for (let index = sheets.length - 1; index >= 0; index--) {
      if (sheets[index].count > 0) continue;
      this.release(sheets[index]);
      sheets[index] = sheets[sheets.length - 1];
      sheets.pop();
    }
    this.keptSheets = sheets.length;
  }

  batches(): Batch[] {
    return this.sheets.flatMap((sheet) => (sheet.count ? [sheet.batch(1)] : []));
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
    this.keptSheets = this.sheets.length;
  }

  private measure(sheet: Sheet): void {
    this.context.work += sheet.measure();
  }

  private blank(isFree: boolean): Sheet {
    const { ways, stages } = this.context;
    return this.spares[isFree ? 1 : 0].pop() ?? (isFree ? new FreeSheet(ways) : new Tree(ways, stages));
  }

  private release(sheet: Sheet): void {
    this.spares[sheet.isFree ? 1 : 0].push(sheet);
  }
}
