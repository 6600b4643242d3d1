import { randomUUID } from 'node:crypto';
import type { Crew } from '../../solver/index.ts';
import type { Jobs } from '../store/jobs.ts';
import { isOpen, type Job, type JobRef, type Lease, liveLanes } from './job.ts';
import type { Message } from './queue.ts';

export const LEASE_MS = 30_000;
const RENEWAL_MS = 5000;

/** One worker's hold on one lane of a job. Leases only save work: two workers on a lane would do no harm. */
export class Lane {
  readonly ref: JobRef;
  readonly number: number;
  /** Among the lanes that were held when `isWanted` last looked. */
  crew: Crew = { rank: 0, size: 1 };
  private readonly jobs: Jobs;
  private readonly token = randomUUID();
  /** When the job's time would have begun, had it never paused. */
  private origin = performance.now();

  constructor(jobs: Jobs, { job, lane }: Message) {
    this.jobs = jobs;
    this.ref = job;
    this.number = lane;
  }

  /** The job, unless it has ended or this lane is taken or has nothing left to add. */
  async claim(): Promise<Job | undefined> {
    const job = await this.jobs.change(this.ref, (job) => {
      const live = liveLanes(job);
      if (!isOpen(job) || this.number >= job.workers || live.includes(this.number)) return undefined;
      if (live.length && job.spentMs >= job.options.timeLimitMs) return undefined;
      const starts = job.starts + (live.length ? 0 : 1);
      return { state: 'RUNNING', leases: this.renewed(job), starts, resends: 0, resendAt: 0 };
    });
    this.origin = performance.now() - (job?.spentMs ?? 0);
    return this.holds(job) ? job : undefined;
  }

  spentMs(): number {
    return Math.round(performance.now() - this.origin);
  }

  /** Renews the lease when that is due, and resolves to whether the job still wants this worker. */
  async isWanted(): Promise<boolean> {
    const job = await this.jobs.change(this.ref, (job) => {
      const isDue = this.holds(job) && job.leases[this.number].until - Date.now() <= LEASE_MS - RENEWAL_MS;
      return isDue ? { leases: this.renewed(job), spentMs: this.spentOn(job) } : undefined;
    });
    const others = job ? liveLanes(job).filter((lane) => lane !== this.number) : [];
    this.crew = { rank: others.filter((lane) => lane < this.number).length, size: others.length + 1 };
    return this.holds(job);
  }

  /** Leaves the job to the workers that are still on it. The last one is handed the job instead, to end it. */
  async finish({ usedAllTime }: { usedAllTime: boolean }): Promise<Job | undefined> {
    const job = await this.jobs.change(this.ref, (job) => {
      if (!this.holds(job)) return undefined;
      const isLast = liveLanes(job).every((lane) => lane === this.number);
      const spentMs = usedAllTime ? job.options.timeLimitMs : job.spentMs;
      return { leases: isLast ? this.renewed(job) : this.others(job), spentMs };
    });
    return this.holds(job) ? job : undefined;
  }

  /** Gives the lane up unfinished, for the sweep to send again. Only a crash counts against the job. */
  async release({ isCrash }: { isCrash: boolean }): Promise<void> {
    await this.jobs.change(this.ref, (job) => {
      if (!this.holds(job)) return undefined;
      const starts = isCrash ? job.starts : Math.max(0, job.starts - 1);
      return { leases: this.others(job), spentMs: this.spentOn(job), starts };
    });
  }

  private holds(job: Job | undefined): boolean {
    return job !== undefined && isOpen(job) && job.leases[this.number]?.token === this.token;
  }

  private spentOn(job: Job): number {
    return Math.max(job.spentMs, this.spentMs());
  }

  private renewed({ leases }: Job): Record<number, Lease> {
    return { ...leases, [this.number]: { token: this.token, until: Date.now() + LEASE_MS } };
  }

  private others({ leases }: Job): Record<number, Lease> {
    const { [this.number]: _own, ...others } = leases;
    return others;
  }
}
