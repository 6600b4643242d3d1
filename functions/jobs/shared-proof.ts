import type { DividedProof } from '../../solver/index.ts';
import type { SearchOptions } from '../../solver/model/index.ts';
import type { Asked } from '../questions/question-type.ts';
import { StoredProof } from '../store/proofs.ts';
import type { Store } from '../store/store.ts';
import type { Lane } from './lane.ts';

export interface SharedProof {
  divided: DividedProof;
  /** Trades refuted parts through the table, and deals the open ones out among the workers that hold a lease. */
  trade(): Promise<void>;
}

/** Undefined if the search has no proof to divide, or must come out the same every time. */
export function shareProof(
  store: Store,
  lane: Lane,
  { question }: Asked,
  { workLimit }: SearchOptions,
): SharedProof | undefined {
  const divided = workLimit ? undefined : question.divide?.();
  if (!divided) return undefined;
  const stored = new StoredProof(store, lane.ref, divided);
  return { divided, trade: async () => divided.learn(await stored.trade(divided.proof), lane.crew) };
}
