import type { Instance } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';
import type { NamedMethod } from '../../model/input.ts';
import type { ProofNews } from './proof.ts';
import type { Recorder } from './recorder.ts';

/** One thread's share of a search. */
export interface Assignment {
  instance: Instance;
  seed: number;
  /** This thread's number among the `threads` that run the same engine. */
  thread: number;
  threads: number;
  /** The best packing known at the start. It is on the board already. */
  start: Packing | undefined;
  /** Set if a job's workers divide the proof. */
  divided?: ProofNews | undefined;
}

/**
 * Searches until the recorder is stopped or it has nothing more to give, and returns the method that it was.
 * A search ends early once the gap is closed and one of its engines has returned.
 */
export type Engine = (assignment: Assignment, recorder: Recorder) => NamedMethod | Promise<NamedMethod>;
