import { setTimeout as sleep } from 'node:timers/promises';
import { oneLine } from '../../formats/wording.ts';
import type { AssortmentInput, Layout, SearchOptions } from '../../solver/model/index.ts';
import { AssortmentError, ERROR_CODES, LIMITS } from '../../solver/model/index.ts';
import { type Standing, tell } from './progress.ts';

const POLL_MS = 1000;
const REQUEST_TIMEOUT_MS = LIMITS.requestMs + 15_000;
/** A job runs on while the network is down, so it is worth asking again this often. */
const POLL_ATTEMPTS = 60;

const STANDING = 'width height area fill status lowerBound';
// Labels are most of a large answer, and the input has them.
const LAYOUT = `id instanceHash name unit ${STANDING} gap method cached solveMs createdAt warnings
  placements { piece copy x y width height rotated }
  stages { kind width height finished programs solveMs }
  cuts { x1 y1 x2 y2 }`;

const SOLVE = `mutation ($input: AssortmentInput!, $options: SolveOptions) {
  result: solveAssortment(input: $input, options: $options) { ${LAYOUT} } }`;
const SUBMIT = `mutation ($inputs: [AssortmentInput!]!, $options: SolveOptions, $workers: Int!) {
  result: submitAssortments(inputs: $inputs, options: $options, workers: $workers) { id } }`;
const CANCEL = 'mutation ($id: ID!) { result: cancelJob(id: $id) { id } }';
const jobQuery = (fields: string): string =>
  `query ($id: ID!) { result: job(id: $id) { state error { code message } layout { ${fields} } } }`;

interface Failure {
  code?: string;
  message: string;
}

interface Job<Fields> {
  state: 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  error: Failure | null;
  layout: Fields | null;
}

interface Answer<Result> {
  data?: { result: Result } | null;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export interface RemoteOptions extends SearchOptions {
  useCache: boolean;
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (standing: Standing) => void;
}

function refusal({ code, message }: Failure): AssortmentError {
  const known = ERROR_CODES.find((name) => name === code) ?? 'INTERNAL';
  const hint = known === 'UNAUTHENTICATED' ? ' The command sends the key in ASSORTMENT_KEY.' : '';
  return new AssortmentError(known, `${message}${hint}`);
}

/** A deployed service, or one run by `assortment serve`. */
export class Remote {
  private readonly endpoint: URL;
  private readonly key: string | undefined;

  constructor(endpoint: URL, key: string | undefined) {
    this.endpoint = endpoint;
    this.key = key?.trim();
    // fetch would quote a key that it cannot send in its error.
    if (/[^!-~]/.test(this.key ?? ''))
      throw refusal({ code: 'UNAUTHENTICATED', message: 'The key has characters that no key has.' });
  }

  /** In one request if that allows the time, and otherwise as a job. */
  async solve(
    input: AssortmentInput,
    { workers = 1, signal, onProgress, ...options }: RemoteOptions,
  ): Promise<Layout> {
    let layout: Layout;
    if (options.timeLimitMs <= LIMITS.requestMs && workers === 1) {
      const explain = (): void => tell('Waiting for the service to answer. Ctrl-C again gives up.');
      signal?.addEventListener('abort', explain);
      layout = await this.ask<Layout>(SOLVE, { input, options }).finally(() =>
        signal?.removeEventListener('abort', explain),
      );
    } else {
      const [{ id }] = await this.ask<{ id: string }[]>(SUBMIT, { inputs: [input], options, workers });
      tell(`Submitted as job ${oneLine(id)}.`);
      layout = await this.follow(id, { signal, onProgress });
    }
    for (const placement of layout.placements) placement.label = input.pieces[placement.piece].label ?? null;
    return layout;
  }

  private async follow(
    id: string,
    { signal, onProgress }: Pick<RemoteOptions, 'signal' | 'onProgress'>,
  ): Promise<Layout> {
    while (!signal?.aborted) {
      const { state, layout } = await this.readJob<Standing>(id, STANDING);
      if (state !== 'QUEUED' && state !== 'RUNNING') break;
      if (layout) onProgress?.(layout);
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
    if (signal?.aborted) await this.ask(CANCEL, { id });
    const { layout, error } = await this.readJob<Layout>(id, LAYOUT);
    if (!layout)
      throw refusal(
        error ?? { code: 'NO_LAYOUT_FOUND', message: 'The job was cancelled before it had a layout.' },
      );
    if (error)
      layout.warnings.push(`The job failed, and this is the best that it had reached. ${error.message}`);
    return layout;
  }

  private async readJob<Fields>(id: string, fields: string): Promise<Job<Fields>> {
    for (let attempt = 1; ; attempt++) {
      try {
        const job = await this.ask<Job<Fields> | null>(jobQuery(fields), { id });
        if (job) return job;
        throw refusal({ code: 'NOT_FOUND', message: `The service no longer knows job ${id}.` });
      } catch (error) {
        const mayPass =
          error instanceof AssortmentError && ['UNAVAILABLE', 'LIMIT_EXCEEDED'].includes(error.code);
        if (!mayPass || attempt === POLL_ATTEMPTS) throw error;
        await sleep(POLL_MS);
      }
    }
  }

  private async ask<Result>(query: string, variables: object): Promise<Result> {
    const unreachable = (reason: string): AssortmentError =>
      new AssortmentError('UNAVAILABLE', `${this.endpoint} ${reason}.`);
    const response = await fetch(this.endpoint, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(this.key && { authorization: `Bearer ${this.key}` }),
      },
      // The API has defaults where the solver's types allow null.
      body: JSON.stringify({ query, variables }, (_, value) => value ?? undefined),
      redirect: 'manual',
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    }).catch((error) => {
      throw unreachable(`cannot be reached: ${error.cause?.message || error.cause?.code || error.message}`);
    });
    const answer = (await response.json().catch(() => null)) as Answer<Result> | null;
    const [error] = answer?.errors ?? [];
    if (error) throw refusal({ code: error.extensions?.code, message: error.message });
    if (!answer?.data) throw unreachable(`answered with status ${response.status} and no GraphQL result`);
    return answer.data.result;
  }
}
