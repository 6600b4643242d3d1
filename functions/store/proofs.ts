import { type DividedProof, mergeProofs, type Proof } from '../../solver/index.ts';
import type { JobRef } from '../jobs/job.ts';
import { CorruptItem, decode, encode } from './encoding.ts';
import type { Item, Key } from './item.ts';
import { jobPartition } from './jobs.ts';
import type { Store } from './store.ts';

/** What is not written now is offered again at the next trade. */
const WRITE_TRIES = 3;

/** JSON has no Infinity and no bigint, and areas may be the one and parts are the other. */
const toStored = (proof: Proof) =>
  Object.entries(proof).map(([band, { bound, fitting, rounds }]) => ({
    band: Number(band),
    bound: String(bound),
    fitting,
    rounds: rounds.map(({ refuted, target, fitting, approach, retries, parts, bound }) => ({
      areas: [refuted, target, bound].map(String),
      fitting,
      approach,
      retries,
      parts: parts.toString(16),
    })),
  }));

type Stored = ReturnType<typeof toStored>;

const fromStored = (stored: Stored): Proof =>
  Object.fromEntries(
    stored.map(({ band, bound, fitting, rounds }) => [
      band,
      {
        bound: Number(bound),
        fitting,
        rounds: rounds.map(({ areas, parts, ...rest }) => {
          const [refuted, target, bound] = areas.map(Number);
          return { ...rest, refuted, target, bound, parts: BigInt(`0x${parts}`) };
        }),
      },
    ]),
  );

/** The proof that a job's workers divide. Workers with another stamp have another item, and never see this one. */
export class StoredProof {
  private readonly store: Store;
  private readonly key: Key;

  constructor(store: Store, ref: JobRef, { stamp }: Pick<DividedProof, 'stamp'>) {
    this.store = store;
    this.key = { pk: jobPartition(ref), sk: `proof#${stamp}` };
  }

  /** Adds to what is stored, and resolves to both together. */
  async trade(ours: Proof): Promise<Proof> {
    const { table } = this.store;
    for (let tries = 1; ; tries++) {
      const item = await table.get(this.key);
      const theirs = this.read(item);
      const merged = mergeProofs(theirs, ours);
      const stored = toStored(merged);
      if (JSON.stringify(stored) === JSON.stringify(toStored(theirs))) return merged;
      const written = await table.replace(
        this.key,
        { ...table.expiry(), body: { B: await encode(stored) } },
        item,
      );
      if (written || tries === WRITE_TRIES) return merged;
    }
  }

  /** A damaged item proves nothing, and is written over. */
  private read(item: Item | undefined): Proof {
    try {
      return item ? fromStored(decode<Stored>(item, item.body?.B)) : {};
    } catch (error) {
      if (!(error instanceof CorruptItem)) throw error;
      this.store.telemetry.corrupt(error);
      return {};
    }
  }
}
