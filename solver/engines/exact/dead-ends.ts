import type { Kind } from '../../instance/instance.ts';

const MAX_ENDS = 6;
const ENTRIES = 65_536;

// An entry: the key, then the x and the least box height at which that state failed.
const SEARCH = 0;
const SUPPLY = 1;
const ENDS = 2;
const KEY_LENGTH = ENDS + 2 * MAX_ENDS;
const X = KEY_LENGTH;
const HEIGHT = KEY_LENGTH + 1;
const ENTRY_LENGTH = KEY_LENGTH + 2;

/**
 * States of a sweep from which no x could be found for the pieces left. With copies, many orders lead to
 * the same state. It fails again further right or in a higher box, since it has then wasted no less.
 * Whole keys are compared, and a newer state takes an older one's place, so memory is fixed.
 */
export class DeadEnds {
  private entries = new Int32Array(0);
  private readonly key = new Int32Array(KEY_LENGTH);
  private readonly supply: Int32Array;
  private readonly activeEnd: Int32Array;
  private readonly activeHeight: Int32Array;
  /** What a piece of each kind adds to the number that tells which pieces are left. */
  private digits: number[] = [];

  /** Reads states from the sweep's own arrays. */
  constructor(supply: Int32Array, activeEnd: Int32Array, activeHeight: Int32Array) {
    this.supply = supply;
    this.activeEnd = activeEnd;
    this.activeHeight = activeHeight;
  }

  /** Forgets every state. False if these kinds have too many supplies to number. */
  startOn(kinds: readonly Kind[]): boolean {
    if (this.entries.length === 0) this.entries = new Int32Array(ENTRIES * ENTRY_LENGTH);
    this.key[SEARCH]++;
    this.digits = [];
    let supplies = 1;
    for (const { count } of kinds) {
      this.digits.push(supplies);
      supplies *= count + 1;
    }
    return supplies < 2 ** 31;
  }

  /** Turns to the state at `x`, with the active pieces from `first` to `end`. False if it cannot be kept. */
  select(x: number, first: number, end: number): boolean {
    const { key, digits } = this;
    for (let i = SUPPLY; i < KEY_LENGTH; i++) key[i] = 0;
    for (let kind = 0; kind < digits.length; kind++) key[SUPPLY] += this.supply[kind] * digits[kind];
    for (let i = first; i < end; i++) {
      if (!this.addActive(this.activeEnd[i] - x, this.activeHeight[i])) return false;
    }
    return true;
  }

  /** Pieces that end together count as one, and the longest comes first. */
  private addActive(length: number, height: number): boolean {
    const { key } = this;
    let at = ENDS;
    while (at < KEY_LENGTH && key[at] > length) at += 2;
    if (at < KEY_LENGTH && key[at] === length) {
      key[at + 1] += height;
      return true;
    }
    if (key[KEY_LENGTH - 2] !== 0) return false;
    for (let i = KEY_LENGTH - 1; i > at + 1; i--) key[i] = key[i - 2];
    key[at] = length;
    key[at + 1] = height;
    return true;
  }

  hasFailed(x: number, height: number): boolean {
    const { entries, key } = this;
    const at = this.slot();
    for (let i = 0; i < KEY_LENGTH; i++) if (entries[at + i] !== key[i]) return false;
    return entries[at + X] <= x && entries[at + HEIGHT] <= height;
  }

  noteFailure(x: number, height: number): void {
    const { entries, key } = this;
    const at = this.slot();
    for (let i = 0; i < KEY_LENGTH; i++) entries[at + i] = key[i];
    entries[at + X] = x;
    entries[at + HEIGHT] = height;
  }

  private slot(): number {
    let hash = 0;
    for (let i = SUPPLY; i < KEY_LENGTH; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ this.key[i], 0x9e3779b1);
    return ((hash >>> 8) & (ENTRIES - 1)) * ENTRY_LENGTH;
  }
}
