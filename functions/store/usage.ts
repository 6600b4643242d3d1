// One caller's counts, kept in the table so that every Lambda sees the same. None is ever added twice.
import { randomBytes } from 'node:crypto';
import { type Key, numberValue } from './item.ts';
import type { Table, Update } from './table.ts';

export const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

/** What is spent in a day, or may be. */
export interface Spending {
  ms: number;
  bytes: number;
}

/** Time that is charged ahead of a search. It is marked in the day's item until it is released. */
export interface Hold {
  name: string;
  at: number;
  ms: number;
}

export const newHold = (ms: number): Hold => ({
  name: `hold-${randomBytes(6).toString('base64url')}`,
  at: Date.now(),
  ms,
});

const ATTRIBUTES = { ms: 'used', bytes: 'usedBytes' } as const;

/** Clauses that hold while each count is under its limit, and the values that they name. */
function roomUnder(limits: Partial<Spending>): {
  clauses: string[];
  values: Update['ExpressionAttributeValues'];
} {
  const finite = Object.entries(limits).filter(([, limit]) => limit < Infinity);
  const names = finite.map(([what]) => ATTRIBUTES[what as keyof Spending]);
  return {
    clauses: names.map((name) => `(attribute_not_exists(${name}) OR ${name} < :${name})`),
    values: Object.fromEntries(names.map((name, index) => [`:${name}`, numberValue(finite[index][1])])),
  };
}

export class Usage {
  private readonly table: Table;
  private readonly account: string;

  constructor(table: Table, account: string) {
    this.table = table;
    this.account = account;
  }

  /** Adds to this minute's requests, unless they have reached the limit. */
  addRequests(count: number, limit: number): Promise<boolean> {
    const { key, expiresAt } = this.periodAt('requests', MINUTE_MS, Date.now());
    return this.table.update(key, {
      clauses: 'ADD used :count',
      ConditionExpression: 'attribute_not_exists(used) OR used < :limit',
      ExpressionAttributeValues: { ':count': numberValue(count), ':limit': numberValue(limit) },
      expiresAt,
      isRepeatable: false,
    });
  }

  async today(): Promise<Spending> {
    const item = await this.table.get(this.dayAt(Date.now()).key);
    return { ms: Number(item?.[ATTRIBUTES.ms]?.N ?? 0), bytes: Number(item?.[ATTRIBUTES.bytes]?.N ?? 0) };
  }

  /** Adds to today's spending, unless that has reached one of the limits. */
  add({ ms, bytes }: Spending, limits: Partial<Spending> = {}): Promise<boolean> {
    const { key, expiresAt } = this.dayAt(Date.now());
    const { clauses, values } = roomUnder(limits);
    return this.table.update(key, {
      clauses: `ADD ${ATTRIBUTES.ms} :ms, ${ATTRIBUTES.bytes} :bytes`,
      ConditionExpression: clauses.join(' AND ') || undefined,
      ExpressionAttributeValues: { ...values, ':ms': numberValue(ms), ':bytes': numberValue(bytes) },
      expiresAt,
      isRepeatable: false,
    });
  }

  /** Charges the hold, unless the day's spending has reached one of the limits. */
  async hold({ name, at, ms }: Hold, limits: Spending): Promise<boolean> {
    const { key, expiresAt } = this.dayAt(at);
    const { clauses, values } = roomUnder(limits);
    const isCharged = await this.table.update(key, {
      clauses: `ADD ${ATTRIBUTES.ms} :ms, #hold :ms`,
      ConditionExpression: ['attribute_not_exists(#hold)', ...clauses].join(' AND '),
      ExpressionAttributeNames: { '#hold': name },
      ExpressionAttributeValues: { ...values, ':ms': numberValue(ms) },
      expiresAt,
    });
    // A retry is refused too, if only the answer to its first try was lost.
    return isCharged || (await this.table.get(key))?.[name] !== undefined;
  }

  /** Puts the time really used in place of the hold. It does nothing unless the hold was charged and still stands. */
  async release({ name, at, ms }: Hold, usedMs: number): Promise<void> {
    await this.table.update(this.dayAt(at).key, {
      clauses: `ADD ${ATTRIBUTES.ms} :change REMOVE #hold`,
      ConditionExpression: 'attribute_exists(#hold)',
      ExpressionAttributeNames: { '#hold': name },
      ExpressionAttributeValues: { ':change': numberValue(usedMs - ms) },
    });
  }

  private dayAt(time: number): { key: Key; expiresAt: number } {
    return this.periodAt('solving', DAY_MS, time);
  }

  private periodAt(what: string, periodMs: number, time: number): { key: Key; expiresAt: number } {
    const period = Math.floor(time / periodMs);
    return {
      key: { pk: `usage#${this.account}`, sk: `${what}#${period}` },
      expiresAt: ((period + 2) * periodMs) / 1000,
    };
  }
}
