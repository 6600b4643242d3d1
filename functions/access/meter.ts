import { AssortmentError } from '../../solver/model/index.ts';
import type { Quotas } from '../settings.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { DAY_MS, MINUTE_MS, newHold, type Spending, Usage } from '../store/usage.ts';

/** A request counts once for each such part of it. */
const BYTES_PER_REQUEST = 50_000;
/** Past a day's quotas, for fetching results. The last search may take a job's 14 minutes of it. */
const RESERVE = { ms: 30 * MINUTE_MS, shareOfBytes: 0.25 };
/** Reading or sending a byte costs about this share of storing one. */
const MOVING_SHARE = 0.1;
/** Costs about as much as storing so many bytes: a message, and the worker that it starts. */
const MESSAGE_BYTES = 4096;
/** Past so much, a request's writes are charged ahead, so that requests side by side cannot pass the quota far. */
const ON_CREDIT_BYTES = 100_000;
/** What ends or withdraws a job is smaller, and is never refused. */
const SMALL_WRITE_BYTES = 4096;
/** A store that is slow or down must not stop solves, so the caller then gets the benefit of the doubt. */
const PATIENCE_MS = { warm: 60, cold: 1000 };

/** A quota is used up until the end of its period. */
export class QuotaExceeded extends AssortmentError {
  readonly retryAfterSeconds: number;

  constructor(rule: string, periodMs: number) {
    const seconds = Math.ceil((periodMs - (Date.now() % periodMs)) / 1000);
    const advice =
      periodMs === DAY_MS ? 'That is used up, and starts anew at 00:00 UTC' : `Try again in ${seconds} s`;
    super('LIMIT_EXCEEDED', `A caller may ${rule}. ${advice}.`);
    this.retryAfterSeconds = seconds;
  }
}

/** Charges a caller for one request or one worker: all its time, and the bytes that it stores, reads and sends. */
export class Meter {
  readonly quotas: Quotas;
  /** What goes through this view of the table is charged. */
  readonly table: Table;
  private readonly store: Store;
  private readonly usage: Usage;
  private readonly limits: Spending;
  private readonly withReserve: Spending;
  private readonly isLifted: boolean;
  private readonly releases: Promise<void>[] = [];
  private storedBytes = 0;
  private unpaidBytes = 0;
  private paidUntil: number;
  private isStoreWell = true;
  /** A worker's writes are never refused, since they hold minutes of search. */
  private isRequest = false;

  /** Time counts from `startedAt`, a reading of `Date.now()`. */
  constructor(store: Store, account: string, quotas: Quotas, startedAt = Date.now()) {
    this.store = store;
    this.quotas = quotas;
    this.usage = new Usage(store.table, account);
    this.limits = { ms: quotas.solveMinutesPerDay * MINUTE_MS, bytes: quotas.megabytesPerDay * 1e6 };
    this.withReserve = {
      ms: this.limits.ms + RESERVE.ms,
      bytes: this.limits.bytes * (1 + RESERVE.shareOfBytes),
    };
    this.isLifted = this.limits.ms === Infinity && this.limits.bytes === Infinity;
    this.paidUntil = startedAt;
    const gauge = {
      read: (bytes: number) => this.moved(bytes),
      write: (bytes: number) => this.storing(bytes),
    };
    this.table = this.isLifted ? store.table : store.table.measuredBy(gauge);
  }

  /** Refuses a request past the rate, or past the day's reserve. */
  async admit(bodyBytes: number): Promise<void> {
    this.isRequest = true;
    const rate = this.quotas.requestsPerMinute;
    const weight = Math.max(1, Math.ceil(bodyBytes / BYTES_PER_REQUEST));
    const [isWithinRate] = await Promise.all([
      rate === Infinity || this.patiently(this.usage.addRequests(weight, rate)),
      this.checkDay(this.withReserve),
    ]);
    if (isWithinRate !== false) return;
    const rule = `send ${rate} requests a minute, each ${BYTES_PER_REQUEST / 1000} KB counting as one`;
    throw new QuotaExceeded(rule, MINUTE_MS);
  }

  /** Refuses once the day's time or bytes are spent. */
  async checkDay(limits = this.limits): Promise<void> {
    const spent = this.isLifted ? undefined : await this.patiently(this.usage.today());
    if (spent && spent.ms >= limits.ms) throw this.usedUp('ms');
    if (spent && spent.bytes >= limits.bytes) throw this.usedUp('bytes');
  }

  /** Charges a search its whole time limit before it starts, and gives back what it did not use. */
  async timing<Result>(limitMs: number, search: () => Promise<Result>): Promise<Result> {
    if (this.isLifted) return search();
    const hold = newHold(limitMs);
    const holding = this.usage.hold(hold, this.limits);
    if ((await this.patiently(holding)) === false) {
      await this.checkDay();
      throw this.usedUp('ms');
    }
    try {
      return await search();
    } finally {
      const usedMs = Date.now() - hold.at;
      this.paidUntil += usedMs;
      // A slow charge may still be on its way.
      const release = holding.catch(() => {}).then(() => this.usage.release(hold, usedMs));
      this.releases.push(
        release.catch((error) => this.store.telemetry.info('A hold was not released', { error })),
      );
    }
  }

  queued(messages: number): void {
    this.unpaidBytes += MESSAGE_BYTES * messages;
  }

  /** Counts bytes that were read from the store or sent to the caller. */
  moved(bytes: number): void {
    this.unpaidBytes += MOVING_SHARE * bytes;
  }

  /** Charges all that is not charged yet. It never rejects. */
  async settle(): Promise<void> {
    if (this.isLifted) return;
    const spending = { ms: Math.max(0, Date.now() - this.paidUntil), bytes: Math.ceil(this.unpaidBytes) };
    await this.patiently(Promise.all([this.usage.add(spending), ...this.releases]));
  }

  private async storing(bytes: number): Promise<void> {
    this.storedBytes += bytes;
    const due = Math.ceil(this.unpaidBytes + bytes);
    if (!this.isRequest || this.storedBytes < ON_CREDIT_BYTES || bytes <= SMALL_WRITE_BYTES) {
      this.unpaidBytes += bytes;
      return;
    }
    this.unpaidBytes = 0;
    const charge = this.usage.add({ ms: 0, bytes: due }, { bytes: this.withReserve.bytes });
    if ((await this.patiently(charge)) !== false) return;
    this.unpaidBytes += due - bytes;
    throw this.usedUp('bytes');
  }

  private usedUp(what: keyof Spending): QuotaExceeded {
    const { solveMinutesPerDay: minutes, megabytesPerDay: megabytes } = this.quotas;
    const rule = what === 'ms' ? `use ${minutes} minutes of the service's time` : `store ${megabytes} MB`;
    return new QuotaExceeded(`${rule} a day`, DAY_MS);
  }

  /** Undefined if the store does not answer in time. The call may still take effect. */
  private async patiently<Value>(call: Promise<Value>): Promise<Value | undefined> {
    const { table, telemetry } = this.store;
    if (!this.isStoreWell) return void call.catch(() => {});
    try {
      return await table.within(table.isCold ? PATIENCE_MS.cold : PATIENCE_MS.warm, call);
    } catch (error) {
      this.isStoreWell = false;
      telemetry.info('A quota was not checked', { error });
      return undefined;
    }
  }
}
