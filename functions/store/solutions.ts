import { createHash } from 'node:crypto';
import type { Problem } from '../../solver/index.ts';
import { LayoutQuestion, measure, present, type Solution } from '../../solver/index.ts';
import type { Layout } from '../../solver/model/index.ts';
import type { Telemetry } from '../telemetry.ts';
import { decode, encode } from './encoding.ts';
import { type Item, isExpired, type Table } from './table.ts';

/** A solution, and the longest time limits under which it was searched for. */
export interface Entry {
  solution: Solution;
  /** The solution as `present` gave it, and so verified. */
  layout: Layout;
  spentMs: number;
  /** The same, counting only searches that AUTO could not be expected to beat. */
  spentForAutoMs: number;
}

interface Stored extends Omit<Entry, 'solution' | 'layout'>, Omit<Solution, 'packing'> {
  fingerprint: string;
  x: number[];
  y: number[];
  turned: number[];
}

/** Cells and ticks mean something only on the grid that they were found on, and a release may choose another. */
function fingerprintOf(pk: string, slot: string, { instance, grid, isPreturned }: Problem): string {
  const kinds = instance.kinds.map(({ width, height, count }) => [width, height, count]);
  const content = [pk, slot, grid.scale, grid.rules.cell, grid.rules.border, kinds, isPreturned];
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 32);
}

/** The best solutions of one problem under one partition key, each in a named slot. They hold geometry only. */
export class Solutions {
  private readonly table: Table;
  private readonly pk: string;
  private readonly problem: Problem;
  private readonly telemetry: Telemetry;
  private readonly seen = new Map<string, { item: Item; entry: Entry | undefined }>();

  constructor(table: Table, pk: string, problem: Problem, telemetry: Telemetry) {
    this.table = table;
    this.pk = pk;
    this.problem = problem;
    this.telemetry = telemetry;
  }

  /** By slot. An entry that fails verification is left out, and the next one offered replaces it. */
  async readAll(isWanted: (slot: string) => boolean): Promise<Map<string, Entry>> {
    const entries = new Map<string, Entry>();
    for (const item of await this.table.partition(this.pk)) {
      const slot = item.sk.S ?? '';
      const entry = isWanted(slot) && this.see(slot, item);
      if (entry) entries.set(slot, entry);
    }
    return entries;
  }

  async read(slot: string): Promise<Entry | undefined> {
    return this.see(slot, await this.table.get({ pk: this.pk, sk: slot }));
  }

  /** Merges an entry into a slot, so that its area only falls and its bound only rises. */
  async offer(slot: string, offered: Entry): Promise<void> {
    // Each lost race is another writer's gain, so the loop ends.
    for (;;) {
      const { item, entry } = this.seen.get(slot) ?? {};
      const merged = entry ? this.merge(entry, offered) : offered;
      if (!merged) return;
      const attributes = { ...this.table.expiry(), body: { B: await encode(this.toStored(slot, merged)) } };
      const written = await this.table.replace({ pk: this.pk, sk: slot }, attributes, item);
      if (written) return void this.seen.set(slot, { item: written, entry: merged });
      await this.read(slot);
    }
  }

  /** Undefined if the offer adds nothing. */
  private merge(stored: Entry, offered: Entry): Entry | undefined {
    const spent = {
      spentMs: Math.max(stored.spentMs, offered.spentMs),
      spentForAutoMs: Math.max(stored.spentForAutoMs, offered.spentForAutoMs),
    };
    const solution = new LayoutQuestion(this.problem).combine(stored.solution, offered.solution);
    if (solution === stored.solution) {
      const isLonger = spent.spentMs > stored.spentMs || spent.spentForAutoMs > stored.spentForAutoMs;
      return isLonger ? { ...stored, ...spent } : undefined;
    }
    if (solution === offered.solution) return { ...offered, ...spent };
    return { solution, layout: present(this.problem, solution), ...spent };
  }

  private see(slot: string, item: Item | undefined): Entry | undefined {
    const last = this.seen.get(slot);
    if (item?.revision?.S && item.revision.S === last?.item.revision?.S) return last.entry;
    const entry = item && !isExpired(item) ? this.verify(slot, item) : undefined;
    if (item) this.seen.set(slot, { item, entry });
    else this.seen.delete(slot);
    return entry;
  }

  private verify(slot: string, item: Item): Entry | undefined {
    try {
      const { fingerprint, x, y, turned, spentMs, spentForAutoMs, ...rest } = decode<Stored>(
        item,
        item.body?.B,
      );
      if (fingerprint !== fingerprintOf(this.pk, slot, this.problem)) return undefined;
      const places = { x: Int32Array.from(x), y: Int32Array.from(y), turned: Uint8Array.from(turned) };
      const solution = {
        ...rest,
        packing: measure({ ...places, width: 0, height: 0 }, this.problem.instance.kinds),
      };
      return { solution, layout: present(this.problem, solution), spentMs, spentForAutoMs };
    } catch (error) {
      this.telemetry.corrupt(error);
      return undefined;
    }
  }

  private toStored(slot: string, { solution, spentMs, spentForAutoMs }: Entry): Stored {
    const { packing, bound, method, stages, solveMs } = solution;
    const places = { x: [...packing.x], y: [...packing.y], turned: [...packing.turned] };
    return {
      fingerprint: fingerprintOf(this.pk, slot, this.problem),
      ...places,
      bound,
      method,
      stages,
      solveMs,
      spentMs,
      spentForAutoMs,
    };
  }
}
