import { type Job, type JobRef, refOf } from '../jobs/job.ts';
import { readBody, writeBody } from './bodies.ts';
import { CorruptItem, decode, encode } from './encoding.ts';
import { type Item, isExpired, type Key } from './item.ts';
import type { Table } from './table.ts';

export const jobPartition = (ref: JobRef): string => `job#${ref}`;
const headKey = (ref: JobRef): Key => ({ pk: jobPartition(ref), sk: 'head' });
const inputKey = (ref: JobRef): Key => ({ pk: jobPartition(ref), sk: 'input' });

export class Jobs {
  private readonly table: Table;

  constructor(table: Table) {
    this.table = table;
  }

  async create(job: Job, input: object): Promise<void> {
    const ref = refOf(job.id, job.caller);
    await this.table.put(
      inputKey(ref),
      await writeBody(this.table, jobPartition(ref), input, this.table.expiry()),
    );
    await this.write(ref, job, undefined);
  }

  /** Throws a CorruptItem if the record is damaged. */
  async get(ref: JobRef): Promise<Job | undefined> {
    return (await this.read(ref)).job;
  }

  async input(ref: JobRef): Promise<unknown> {
    const item = await this.table.get(inputKey(ref));
    if (!item) throw new CorruptItem(`The input of job ${ref} is missing.`);
    return readBody(this.table, item);
  }

  /** Applies a change to the latest record, again if another writer came between. Resolves to what then stands. */
  async change(ref: JobRef, changeOf: (job: Job) => Partial<Job> | undefined): Promise<Job | undefined> {
    for (;;) {
      const { item, job } = await this.read(ref);
      const change = job && changeOf(job);
      if (!change) return job;
      if (await this.write(ref, { ...job, ...change }, item)) return { ...job, ...change };
    }
  }

  private async read(ref: JobRef): Promise<{ item?: Item; job?: Job }> {
    const item = await this.table.get(headKey(ref));
    return item && !isExpired(item) ? { item, job: decode<Job>(item, item.body?.B) } : {};
  }

  private async write(ref: JobRef, job: Job, seen: Item | undefined): Promise<Item | undefined> {
    return this.table.replace(headKey(ref), { ...this.table.expiry(), body: { B: await encode(job) } }, seen);
  }
}
