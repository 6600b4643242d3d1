import type { AssortmentError } from '../model/errors.ts';
import type { SearchOptions } from '../model/input.ts';
import type { DividedProof } from './divided-proof.ts';
import type { Board } from './threads/board.ts';
import type { EngineName } from './threads/engines.ts';

/** A prepared input of either kind. Threads, time limits, the cache, history and jobs know it only as this. */
export interface Question<Solution, Answer> {
  readonly hash: string;
  /** Roughly how long `present` takes. A search leaves that much of its time limit. */
  readonly presentingMs: number;
  /** Starts the books of a search that may use this many cores. */
  open(options: SearchOptions, cores: number, board: Board, divided?: DividedProof): Tally<Solution>;
  /** A new proof for a job's workers to divide, if this question has such a search. */
  divide?(): DividedProof | undefined;
  /** Negative if `a` is the better to cut from. Bounds play no part. */
  compare(a: Solution, b: Solution): number;
  /** The better of each part and bound. It is `a` itself if `b` adds nothing, and else `b` if `a` adds nothing. */
  combine(a: Solution, b: Solution): Solution;
  isProven(solution: Solution): boolean;
  /** In the caller's order, labels and unit. Throws a plain Error if the verifier finds a fault. */
  present(solution: Solution): Answer;
}

export interface Task {
  engine: EngineName;
  /** How many threads run it. */
  threads: number;
  /** Starts only if the search is still running after this long. */
  delayMs?: number;
}

/** What the main thread knows of one search. `Finding` is what that search's engines send it. */
export interface Tally<Solution, Finding = unknown> {
  /** Takes in what is known from elsewhere, finds a first solution if that is quick, and says what is to run. */
  start(known: Partial<Solution>): Task[];
  assignment(thread: number, threads: number): unknown;
  /** Returns whether the best solution or its bound improved. */
  record(finding: Finding): boolean;
  /** The same for a solution from elsewhere. The caller vouches for it. */
  learn(known: Partial<Solution>): boolean;
  /** What the running engines have not been told yet, if anything. */
  news(): unknown;
  /** An engine has returned this. Returns whether that ends the search. */
  finish(method: string): boolean;
  best(solveMs: number): Solution | undefined;
  /** Why there is no solution. */
  failure(): AssortmentError;
}
