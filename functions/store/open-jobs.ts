// Each open job holds one of its caller's numbered tickets. They enforce the quota, and tell the sweep where to look.
import { randomInt } from 'node:crypto';
import type { JobRef } from '../jobs/job.ts';
import { type Item, isExpired, type Key, numberValue } from './item.ts';
import type { Table } from './table.ts';

export interface OpenJob {
  account: string;
  ref: JobRef;
  /** None if the first release listed it, in a set that is now only emptied. */
  ticket?: number;
}

const SETS = 'open-jobs';
const TICKETS = 'tickets#';
/** Held tickets are indexed in this many lists, so that no one partition takes all callers' writes. */
const LISTS = 8;
/** Submissions choose among so many more free tickets than they need, and so seldom want the same. */
const SPARE_TICKETS = 32;
/** Longer than any job stays open. */
const KEPT_SECONDS = 14 * 86_400;

const keyOf = (account: string, ticket: number): Key => ({ pk: TICKETS + account, sk: String(ticket) });
const listOf = (ticket: number): string => `open-jobs#${ticket % LISTS}`;
const oldestFirst = (a: OpenJob, b: OpenJob): number => a.ref.localeCompare(b.ref);

function holderOf({ pk, sk, listedAt }: Item): OpenJob[] {
  const account = pk.S?.slice(TICKETS.length) ?? '';
  return listedAt?.S ? [{ account, ref: listedAt.S as JobRef, ticket: Number(sk.S) }] : [];
}

const membersOf = (set: Item | undefined): OpenJob[] =>
  (set?.jobs?.SS ?? []).map((ref) => ({ account: set?.sk.S ?? '', ref: ref as JobRef }));

/** One caller's, oldest first. */
export async function openJobsOf(table: Table, account: string): Promise<OpenJob[]> {
  const [tickets, set] = await Promise.all([
    table.partition(TICKETS + account),
    table.get({ pk: SETS, sk: account }),
  ]);
  const held = tickets.filter((item) => !isExpired(item)).flatMap(holderOf);
  return [...held, ...membersOf(set)].sort(oldestFirst);
}

/** Every caller's, oldest first. A job that was opened or closed a moment ago may be wrongly out or in. */
export async function listOpenJobs(table: Table): Promise<OpenJob[]> {
  const open = (await table.partition(SETS)).flatMap(membersOf);
  for (let list = 0; list < LISTS; list++) {
    const items = table.query({
      IndexName: 'byOwner',
      KeyConditionExpression: '#owner = :list',
      ExpressionAttributeNames: { '#owner': 'owner' },
      ExpressionAttributeValues: { ':list': { S: listOf(list) } },
    });
    for await (const item of items) open.push(...holderOf(item));
  }
  return open.sort(oldestFirst);
}

function take(table: Table, { account, ref, ticket }: Required<OpenJob>): Promise<boolean> {
  const now = Math.ceil(Date.now() / 1000);
  const attributes = {
    owner: { S: listOf(ticket) },
    listedAt: { S: ref },
    expiresAt: numberValue(now + KEPT_SECONDS),
  };
  return table.put(keyOf(account, ticket), attributes, {
    // The last clause lets a retry succeed when only the answer to its first try was lost.
    ConditionExpression: 'attribute_not_exists(listedAt) OR expiresAt <= :now OR listedAt = :ref',
    ExpressionAttributeValues: { ':now': numberValue(now), ':ref': { S: ref } },
  });
}

/** Opens all, in the order given, or none if that would pass the limit. */
export async function openJobs(
  table: Table,
  account: string,
  refs: JobRef[],
  limit: number,
): Promise<OpenJob[] | undefined> {
  const opened = new Map<JobRef, OpenJob>();
  const giveUp = (): Promise<unknown> =>
    Promise.allSettled([...opened.values()].map((job) => closeJob(table, job)));
  // Each lost race is another submission's gain, so the loop ends.
  while (opened.size < refs.length) {
    const waiting = refs.filter((ref) => !opened.has(ref));
    const open = await openJobsOf(table, account);
    if (open.length + waiting.length > limit) return void (await giveUp());
    const held = new Set(open.map(({ ticket }) => ticket));
    const free = [...Array(limit).keys()].filter((ticket) => !held.has(ticket));
    free.length = Math.min(free.length, waiting.length + SPARE_TICKETS);
    const tries = waiting.map(async (ref) => {
      const job = { account, ref, ticket: free.splice(randomInt(free.length), 1)[0] };
      if (await take(table, job)) opened.set(ref, job);
    });
    const failure = (await Promise.allSettled(tries)).find((outcome) => outcome.status === 'rejected');
    if (failure) {
      await giveUp();
      throw failure.reason;
    }
  }
  return refs.flatMap((ref) => opened.get(ref) ?? []);
}

/** Does nothing if the job is closed already, even once another has its ticket. */
export async function closeJob(table: Table, { account, ref, ticket }: OpenJob): Promise<void> {
  if (ticket === undefined) {
    const removal = { clauses: 'DELETE jobs :refs', ExpressionAttributeValues: { ':refs': { SS: [ref] } } };
    await table.update({ pk: SETS, sk: account }, removal);
    return;
  }
  await table.put(
    keyOf(account, ticket),
    { expiresAt: numberValue(Math.ceil(Date.now() / 1000)) },
    { ConditionExpression: 'listedAt = :ref', ExpressionAttributeValues: { ':ref': { S: ref } } },
  );
}
