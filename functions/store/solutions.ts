import { createHash } from 'node:crypto';
import { ENGINES_VERSION } from '../../solver/index.ts';
import type { Asked, QuestionTypes } from '../questions/question-type.ts';
import { Unavailable } from '../unavailable.ts';
import { discardParts, readBody, writeBody } from './bodies.ts';
import { type Item, isExpired } from './item.ts';
import type { Store } from './store.ts';

/** The longest search by today's engines that a solution stands for. */
interface Effort {
  spentMs: number;
  /** The same, counting only searches under AUTO. */
  spentForAutoMs: number;
}

export interface Entry<T extends QuestionTypes> extends Effort {
  solution: T['solution'];
  /** The solution as `present` gave it, and so verified. */
  answer: T['answer'];
}

/** Beside the fields of the question's own format. */
interface Stored extends Effort {
  fingerprint: string;
  enginesVersion?: number;
}

/** The best solutions of one problem under one partition key, each in a named slot. They hold geometry only. */
export class Solutions<T extends QuestionTypes = QuestionTypes> {
  private readonly store: Store;
  private readonly pk: string;
  /** Apart, so that reading all slots does not read discarded parts too. */
  private readonly partsPk: string;
  private readonly asked: Asked<T>;
  private readonly seen = new Map<string, { item: Item; entry: Entry<T> | undefined }>();

  constructor(store: Store, pk: string, asked: Asked<T>) {
    this.store = store;
    this.pk = pk;
    this.partsPk = `${pk}#parts`;
    this.asked = asked;
  }

  /** By slot. An entry that fails verification is left out, and the next one offered replaces it. */
  async readAll(isWanted: (slot: string) => boolean): Promise<Map<string, Entry<T>>> {
    const entries = new Map<string, Entry<T>>();
    for (const item of await this.store.table.partition(this.pk)) {
      const slot = item.sk.S ?? '';
      const entry = isWanted(slot) && (await this.see(slot, item));
      if (entry) entries.set(slot, entry);
    }
    return entries;
  }

  async read(slot: string): Promise<Entry<T> | undefined> {
    return this.see(slot, await this.store.table.get({ pk: this.pk, sk: slot }));
  }

  /** Merges an entry into a slot, so that its solution only improves and its bound only rises. */
  async offer(slot: string, offered: Entry<T>): Promise<void> {
    const { table } = this.store;
    // Each lost race is another writer's gain, so the loop ends.
    for (;;) {
      const { item, entry } = this.seen.get(slot) ?? {};
      const merged = entry ? this.merge(entry, offered) : offered;
      if (!merged) return;
      const attributes = await writeBody(table, this.partsPk, this.toStored(slot, merged), table.expiry());
      const written = await table.replace({ pk: this.pk, sk: slot }, attributes, item);
      if (written) this.seen.set(slot, { item: written, entry: merged });
      else await this.read(slot);
      await discardParts(table, this.partsPk, written ? item : attributes, this.seen.get(slot)?.item);
      if (written) return;
    }
  }

  /** Undefined if the offer adds nothing. */
  private merge(stored: Entry<T>, offered: Entry<T>): Entry<T> | undefined {
    const { question } = this.asked;
    const spent = {
      spentMs: Math.max(stored.spentMs, offered.spentMs),
      spentForAutoMs: Math.max(stored.spentForAutoMs, offered.spentForAutoMs),
    };
    const solution = question.combine(stored.solution, offered.solution);
    if (solution === stored.solution) {
      const isLonger = spent.spentMs > stored.spentMs || spent.spentForAutoMs > stored.spentForAutoMs;
      return isLonger ? { ...stored, ...spent } : undefined;
    }
    if (solution === offered.solution) return { ...offered, ...spent };
    return { solution, answer: question.present(solution), ...spent };
  }

  private async see(slot: string, item: Item | undefined): Promise<Entry<T> | undefined> {
    const last = this.seen.get(slot);
    if (item?.revision?.S && item.revision.S === last?.item.revision?.S) return last.entry;
    const entry = item && !isExpired(item) ? await this.verify(slot, item) : undefined;
    if (item) this.seen.set(slot, { item, entry });
    else this.seen.delete(slot);
    return entry;
  }

  private async verify(slot: string, item: Item): Promise<Entry<T> | undefined> {
    const { type, problem, question } = this.asked;
    try {
      const { fingerprint, enginesVersion, spentMs, spentForAutoMs, ...rest } = await readBody<Stored>(
        this.store.table,
        item,
        this.partsPk,
      );
      if (fingerprint !== this.fingerprintOf(slot)) return undefined;
      const solution = type.solutions.fromStored(problem, rest);
      const isCurrent = (enginesVersion ?? 0) >= ENGINES_VERSION;
      const effort = isCurrent ? { spentMs, spentForAutoMs } : { spentMs: 0, spentForAutoMs: 0 };
      return { solution, answer: question.present(solution), ...effort };
    } catch (error) {
      if (error instanceof Unavailable) throw error;
      this.store.telemetry.corrupt(error);
      return undefined;
    }
  }

  private toStored(slot: string, { solution, spentMs, spentForAutoMs }: Entry<T>): Stored {
    return {
      fingerprint: this.fingerprintOf(slot),
      ...this.asked.type.solutions.toStored(solution),
      enginesVersion: ENGINES_VERSION,
      spentMs,
      spentForAutoMs,
    };
  }

  /** Cells mean something only on the grid that they were found on. */
  private fingerprintOf(slot: string): string {
    const { type, problem } = this.asked;
    const content = [this.pk, slot, ...type.solutions.grid(problem)];
    return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 32);
  }
}
