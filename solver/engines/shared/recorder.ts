import type { Size } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';
import type { Sheets } from '../../instance/sheets.ts';
import type { Stage } from '../../model/layout.ts';
import type { Proof, ProofNews } from './proof.ts';

/** What an engine sees of the memory that the threads of its search share. */
export interface SharedMemory {
  /** Starts as zeros. An engine divides its work among threads here. */
  readonly scratch: Int32Array;
  /** Under a work limit, this falls only by what is spent. */
  remainingMs(): number;
  /** Counts work done, in units of which a core does about 100,000 in a millisecond. */
  spend(work: number): void;
  bound(): number;
}

/** Takes every packing and bound of one thread's engines, and shows them what all threads have reached. */
export interface Recorder {
  readonly sheets: Sheets;
  readonly board: SharedMemory;
  /** The block of the best packing of any thread. */
  bestBlock(): Size | undefined;
  /** In square ticks; Infinity while there is no packing. */
  bestArea(): number;
  /** Whether the best packing is proven, or it is proven that there is none. */
  isProven(): boolean;
  /** Whether the limit is reached or the search was ended. Cheap enough to ask every few microseconds. */
  isStopped(): boolean;
  /** Whether the search for a smaller sheet has ended, one way or the other. */
  isOver(): boolean;
  /** Whether a packing in this block would beat the best: less area, or equal and squarer, then wider. */
  improves(block: Size): boolean;
  /** Keeps the packing, or its mirror image, if it is the best so far. The engine must not change it afterwards. */
  offer(packing: Packing): void;
  /** States that no allowed sheet of less area holds the pieces; Infinity, that none does. */
  raiseBound(bound: number): void;
  /** Tells a job's other threads and workers of some bands. */
  reportProof(proof: Proof): void;
  /** All that they have told, if any of it is new. */
  proofNews(): ProofNews | undefined;
  /** A later report of the same stage replaces an earlier one. */
  reportStage(stage: Stage): void;
  /** While nothing fits: the share of the pieces' area that an attempt left out. */
  reportLeftover(share: number): void;
}
