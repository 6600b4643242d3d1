import { APPROACHES, type Approach } from './question.ts';

/** Refuting one band's boxes from its bound up to a target. Threads that join it divide its branches. */
export interface Round {
  band: number;
  refuted: number;
  target: number;
  /** So many of the largest pieces are known to fit a box of the band. */
  fitting: number;
  /** If unset, the thread that opens the round chooses it. */
  approach: Approach | undefined;
}

export interface Standing {
  /** No box of the band with a smaller sheet holds the pieces. */
  bound: number;
  /** What its last round cost one thread. */
  work: number;
}

/** How a thread's part of a round ended. */
export interface Outcome {
  /** Set if it refuted every branch that it claimed, and none was left to claim. */
  bound?: number;
  fitting?: number;
  work: number;
  /** The search can do no more for this band. */
  isHopeless?: boolean;
  /** Its approach gave up, and the next try takes this one. */
  instead?: Approach;
}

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

/** What the threads of one exact search know of each band, and who works on which. */
export class Ledger {
  private readonly words: Int32Array;
  private readonly floats: Float64Array;
  private readonly floors: readonly number[];
  private readonly lock: number;

  /** `floors` are the bands' first bounds, the same on every thread. */
  constructor(shared: Int32Array, floors: readonly number[]) {
    this.words = shared;
    this.floats = new Float64Array(shared.buffer, shared.byteOffset, shared.length / 2);
    this.floors = floors;
    this.lock = floors.length * WORDS;
  }

  /** The least bound of any band. */
  bound(): number {
    return this.locked(() => Math.min(...this.floors.map((_, band) => this.boundOf(band))));
  }

  /**
   * Opens or joins a round of the band with the least bound below `best`, among those that take a thread.
   * `known` is a bound for all bands.
   */
  enter(known: number, best: number, aim: (band: number, standing: Standing) => number): Round | undefined {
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

  /** Lets other threads join a round that has turned out long. */
  invite({ band, approach }: Round): void {
    this.locked(() => {
      const at = band * WORDS;
      if (this.words[at + STATE] !== State.alone) return;
      this.words[at + APPROACH] = CODES.indexOf(approach);
      this.words[at + STATE] = State.joinable;
    });
  }

  /** Hands out each branch's number once. */
  claimBranch({ band }: Round): number {
    return Atomics.add(this.words, band * WORDS + NEXT_BRANCH, 1);
  }

  isSpoilt({ band }: Round): boolean {
    return Atomics.load(this.words, band * WORDS + STATE) >= State.spoilt;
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
