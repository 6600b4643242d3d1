import { AssortmentError } from '../../solver/model/index.ts';
import type { Quotas } from '../settings.ts';
import { numberValue, type Table } from '../store/table.ts';
import type { Telemetry } from '../telemetry.ts';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
/** A request counts once for each such part of it, since what it sends is stored at a price by the kilobyte. */
const BYTES_PER_REQUEST = 50_000;
/** A store that is slow or down must not stop solves, so the caller then gets the benefit of the doubt. */
const PATIENCE_MS = { warm: 60, cold: 1000 };

export class RateExceeded extends AssortmentError {
  readonly retryAfterSeconds: number;

  constructor(limit: number) {
    const seconds = Math.ceil((MINUTE_MS - (Date.now() % MINUTE_MS)) / 1000);
    super(
      'LIMIT_EXCEEDED',
      `A caller may send ${limit} requests a minute, each ${BYTES_PER_REQUEST / 1000} KB counting as one. Try again in ${seconds} s.`,
    );
    this.retryAfterSeconds = seconds;
  }
}

/** Counts one caller's requests and solving time in the table, where every Lambda sees the same counts. */
export class Meter {
  readonly quotas: Quotas;
  private readonly table: Table;
  private readonly account: string;
  private readonly telemetry: Telemetry;
  private isStoreWell = true;

  constructor(table: Table, account: string, quotas: Quotas, telemetry: Telemetry) {
    this.table = table;
    this.account = account;
    this.quotas = quotas;
    this.telemetry = telemetry;
  }

  async countRequest(bytes: number): Promise<void> {
    const limit = this.quotas.requestsPerMinute;
    if (limit === Infinity) return;
    const weight = Math.max(1, Math.ceil(bytes / BYTES_PER_REQUEST));
    if (!(await this.add('requests', MINUTE_MS, Date.now(), weight, limit))) throw new RateExceeded(limit);
  }

  /** Refuses once the day's solving time is used up. */
  async charge(ms: number, time = Date.now()): Promise<void> {
    const minutes = this.quotas.solveMinutesPerDay;
    if (minutes === Infinity || (await this.add('solving', DAY_MS, time, ms, minutes * MINUTE_MS))) return;
    const message = `A caller may solve for ${minutes} minutes a day, and these are used up. They start anew at 00:00 UTC.`;
    throw new AssortmentError('LIMIT_EXCEEDED', message);
  }

  /** Charges a search its whole time limit before it starts, and gives back what it did not use. */
  async timing<Result>(limitMs: number, search: () => Promise<Result>): Promise<Result> {
    if (this.quotas.solveMinutesPerDay === Infinity) return search();
    const chargedAt = Date.now();
    await this.charge(limitMs, chargedAt);
    try {
      return await search();
    } finally {
      const unusedMs = limitMs - (Date.now() - chargedAt);
      if (unusedMs > limitMs / 10) await this.add('solving', DAY_MS, chargedAt, -unusedMs);
    }
  }

  /** Adds to the count of the period that holds `time`, unless that has reached `limit`. */
  private async add(
    what: string,
    periodMs: number,
    time: number,
    amount: number,
    limit?: number,
  ): Promise<boolean> {
    const period = Math.floor(time / periodMs);
    const update = this.table.update(
      { pk: `usage#${this.account}`, sk: `${what}#${period}` },
      'ADD used :amount',
      {
        ConditionExpression: limit === undefined ? undefined : 'attribute_not_exists(used) OR used < :limit',
        ExpressionAttributeValues: {
          ':amount': numberValue(amount),
          ...(limit !== undefined && { ':limit': numberValue(limit) }),
        },
      },
      ((period + 2) * periodMs) / 1000,
    );
    if (!this.isStoreWell) {
      // It is not waited for again, but the count may still arrive.
      update.catch(() => {});
      return true;
    }
    try {
      return await this.table.within(this.table.isCold ? PATIENCE_MS.cold : PATIENCE_MS.warm, update);
    } catch (error) {
      this.isStoreWell = false;
      this.telemetry.info('A quota was not checked', { error });
      return true;
    }
  }
}
