// A job's record, and what can be read from it.
import { randomBytes } from 'node:crypto';
import type { JobError, JobState, SolveOptions } from '../../schema/context.ts';
import type { Caller } from '../access/caller.ts';

/** A worker's hold on one lane. It lapses unless it is renewed, which is how a dead worker is noticed. */
export interface Lease {
  token: string;
  until: number;
}

export interface Job {
  id: string;
  caller: Caller;
  /** A layout's, unless it says otherwise. */
  question?: 'plan';
  /** Of its input. Jobs of the first release have none. */
  pieceCount?: number;
  /** Its place among the caller's open jobs. Jobs of the first release have none. */
  ticket?: number;
  options: SolveOptions;
  /** Each worker searches in a lane of its own, numbered from 0. */
  workers: number;
  state: JobState;
  /** How much of the time limit is used. The lanes share it, and a job that is taken up again goes on from it. */
  spentMs: number;
  leases: Record<number, Lease>;
  /** How often it was started with no other worker on it. */
  starts: number;
  /** How often its messages were sent again without a worker coming, and when they are next due. */
  resends: number;
  resendAt: number;
  layoutId?: string;
  planId?: string;
  cached?: boolean;
  error?: JobError;
}

/** Names a job in the table, in its messages and among the open jobs. */
export type JobRef = `${string}#${string}`;

export const FIRST_RESEND_MS = 60_000;

/** Twelve digits of time, then 96 random bits. */
export const newJobId = (): string =>
  Date.now().toString(16).padStart(12, '0') + randomBytes(12).toString('hex');
export const isJobId = (id: string): boolean => /^[0-9a-f]{36}$/.test(id);
/** From an id or a ref. */
export const submittedAt = (id: string): number => Number.parseInt(id.slice(0, 12), 16);
export const refOf = (id: string, { owner }: Caller): JobRef => `${id}#${owner}`;

export const isOpen = ({ state }: Job): boolean => state === 'QUEUED' || state === 'RUNNING';

export const liveLanes = ({ leases }: Job): number[] =>
  Object.entries(leases).flatMap(([lane, { until }]) => (until > Date.now() ? [Number(lane)] : []));
