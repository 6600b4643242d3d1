import { APPROACHES } from '../shared/proof.ts';
import type { Aim, Ledger, Outcome, Round } from './ledger.ts';

const CODES = [undefined, ...APPROACHES];

const State = { idle: 0, alone: 1, joinable: 2, closing: 3, spoilt: 4, hopeless: 5 } as const;

// A band's record. Zeros are an idle band of which nothing is known.
const FLOATS = 7;
const BOUND = 0;
const TARGET = 1;
const WORK = 2;
const FITTING_BELOW = 3;
const WORDS = 2 * FLOATS;
const STATE = 8;
const THREADS = 9;
const NEXT_BRANCH = 10;
const FITTING = 11;
const APPROACH = 12;
const INSTEAD = 13;

/** In the memory of one search's threads. They take different bands, and join a round that turns out long. */
export class ThreadLedger implements Ledger {
  private readonly words: Int32Array;
  private readonly floats: Float64Array;
  private readonly floors: readonly number[];
  private readonly lock: number;
  private claimed = -1;

  /** `floors` are the bands' first bounds, the same on every thread. */
  constructor(shared: Int32Array, floors: readonly number[]) {
    this.words = shared;
    this.floats = new Float64Array(shared.buffer, shared.byteOffset, shared.length / 2);
    this.floors = floors;
    this.lock = floors.length * WORDS;
  }

  bound(): number {
    return this.locked(() => Math.min(...this.floors.map((_, band) => this.boundOf(band))));
  }

  enter(known: number, best: number, aim: Aim): Round | undefined {
    this.claimed = -1;
    return this.locked(() => {
      const { words, floats } = this;
      let band = -1;
      for (let other = 0, least = best; other < this.floors.length; other++) {
        const state = words[other * WORDS + STATE];
        if ((state !== State.idle && state !== State.joinable) || this.boundOf(other) >= least) continue;
        band = other;
        least = this.boundOf(other);
      }
      if (band < 0) return undefined;
      const at = band * WORDS;
      const isNew = words[at + THREADS]++ === 0;
      if (isNew) floats[band * FLOATS + BOUND] = Math.max(known, this.boundOf(band));
      const refuted = this.boundOf(band);
      const approach = CODES[words[at + APPROACH]];
      if (isNew) {
        const work = floats[band * FLOATS + WORK];
        const target = aim(band, { bound: refuted, work });
        floats[band * FLOATS + TARGET] = target;
        if (target < floats[band * FLOATS + FITTING_BELOW]) {
          // With less room, the pieces that were last found to fit may not.
          words[at + FITTING]--;
          floats[band * FLOATS + FITTING_BELOW] = 0;
        }
        words[at + STATE] = State.alone;
        words[at + NEXT_BRANCH] = 0;
      }
      const target = floats[band * FLOATS + TARGET];
      const forced = CODES[words[at + INSTEAD]];
      return { band, refuted, target, fitting: words[at + FITTING], approach: isNew ? forced : approach };
    });
  }

  invite({ band, approach }: Round): void {
    this.locked(() => {
      const at = band * WORDS;
      if (this.words[at + STATE] !== State.alone) return;
      this.words[at + APPROACH] = CODES.indexOf(approach);
      this.words[at + STATE] = State.joinable;
    });
  }

  /** Hands out each branch's number once. */
  claims({ band }: Round, branch: number): boolean {
    if (this.claimed < branch) this.claimed = Atomics.add(this.words, band * WORDS + NEXT_BRANCH, 1);
    return this.claimed === branch;
  }

  isSpoilt({ band, target }: Round, best: number): boolean {
    return best < target || Atomics.load(this.words, band * WORDS + STATE) >= State.spoilt;
  }

  /** The band's bound rises when the last thread leaves, and only if every one of them refuted its part. */
  leave({ band, target }: Round, { bound, fitting = 0, work, isHopeless, instead }: Outcome): void {
    this.locked(() => {
      const { words, floats } = this;
      const at = band * WORDS;
      const ending = isHopeless ? State.hopeless : bound === undefined ? State.spoilt : State.closing;
      const state = Math.max(words[at + STATE], ending);
      if (instead) words[at + INSTEAD] = CODES.indexOf(instead);
      const isLast = --words[at + THREADS] === 0;
      if (fitting > words[at + FITTING]) {
        words[at + FITTING] = fitting;
        floats[band * FLOATS + FITTING_BELOW] = target;
      }
      words[at + STATE] = isLast && state !== State.hopeless ? State.idle : state;
      if (!isLast || state !== State.closing || bound === undefined) return;
      floats[band * FLOATS + BOUND] = bound;
      floats[band * FLOATS + WORK] = work;
      words[at + INSTEAD] = 0;
    });
  }

  private boundOf(band: number): number {
    return Math.max(this.floors[band], this.floats[band * FLOATS + BOUND]);
  }

  private locked<T>(action: () => T): T {
    while (Atomics.compareExchange(this.words, this.lock, 0, 1) !== 0)
      Atomics.wait(this.words, this.lock, 1, 1);
    try {
      return action();
    } finally {
      Atomics.store(this.words, this.lock, 0);
      Atomics.notify(this.words, this.lock);
    }
  }
}
