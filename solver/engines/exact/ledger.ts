import type { Approach } from '../shared/proof.ts';

/** Refuting one band's boxes from its bound up to a target. Threads that join it divide its branches. */
export interface Round {
  band: number;
  refuted: number;
  target: number;
  /** If given, only sheets below this are refuted. The target alone shapes the tree. */
  ceiling?: number;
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
  /** Set if it refuted every branch that it claimed. */
  bound?: number;
  fitting?: number;
  work: number;
  /** The search can do no more for this band. */
  isHopeless?: boolean;
  /** Its approach gave up, and the next try takes this one. */
  instead?: Approach;
}

/** The target of a band's next round. */
export type Aim = (band: number, standing: Standing) => number;

/** What is known of each band, and who works on which. */
export interface Ledger {
  /** The least bound of any band. */
  bound(): number;
  /** A round below `best` that needs this thread, the lowest first. `known` is a bound for all bands. */
  enter(known: number, best: number, aim: Aim): Round | undefined;
  /** The round has turned out long enough to divide. */
  invite(round: Round): void;
  /** Whether this thread is to search the branch. It is asked of each in turn, from 0. */
  claims(round: Round, branch: number): boolean;
  /** Whether the rest of this thread's part is pointless. Past `best`, a round with less slack is far quicker. */
  isSpoilt(round: Round, best: number): boolean;
  leave(round: Round, outcome: Outcome): void;
}
