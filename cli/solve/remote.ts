import { setTimeout as sleep } from 'node:timers/promises';
import { oneLine } from '../../formats/wording.ts';
import { AssortmentError, ERROR_CODES, LIMITS } from '../../solver/model/index.ts';
import { tell } from './progress.ts';
import type { Operations, RunOptions } from './question.ts';

const POLL_MS = 1000;
const REQUEST_TIMEOUT_MS = LIMITS.requestMs + 15_000;
/** A job runs on while the network is down, so it is worth asking again this often. */
const POLL_ATTEMPTS = 60;

const CANCEL = 'mutation ($id: ID!) { result: cancelJob(id: $id) { id } }';

interface Failure {
  code?: string;
  message: string;
}

interface Job<Fields> {
  state: 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  error: Failure | null;
  best: Fields | null;
}

interface Answer<Result> {
  data?: { result: Result } | null;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export interface RemoteOptions<Standing> extends RunOptions<Standing> {
  useCache: boolean;
  workers?: number;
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
  async solve<Standing, Found extends Standing & { warnings: string[] }>(
    api: Operations,
    input: object,
    { workers = 1, signal, onProgress, ...options }: RemoteOptions<Standing>,
  ): Promise<Found> {
    // A unit of work takes about a millisecond, but may take longer on a slow machine.
    const longestMs = Math.min(options.timeLimitMs ?? Infinity, 2 * (options.workLimit ?? Infinity));
    if (longestMs > LIMITS.requestMs || workers !== 1) {
      const submit = `mutation ($inputs: [${api.inputType}!]!, $options: ${api.optionsType}, $workers: Int!) {
        result: ${api.submit}(inputs: $inputs, options: $options, workers: $workers) { id } }`;
      const [{ id }] = await this.ask<{ id: string }[]>(submit, { inputs: [input], options, workers });
      tell(`Submitted as job ${oneLine(id)}.`);
      return this.follow(api, id, { signal, onProgress });
    }
    const solve = `mutation ($input: ${api.inputType}!, $options: ${api.optionsType}) {
      result: ${api.solve}(input: $input, options: $options) { ${api.standing} ${api.rest} } }`;
    const explain = (): void => tell('Waiting for the service to answer. Ctrl-C again gives up.');
    signal?.addEventListener('abort', explain);
    return this.ask<Found>(solve, { input, options }).finally(() =>
      signal?.removeEventListener('abort', explain),
    );
  }

  private async follow<Standing, Found extends { warnings: string[] }>(
    { jobField, standing, rest }: Operations,
    id: string,
    { signal, onProgress }: Pick<RunOptions<Standing>, 'signal' | 'onProgress'>,
  ): Promise<Found> {
    while (!signal?.aborted) {
      const { state, best } = await this.readJob<Standing>(id, `${jobField} { ${standing} }`);
      if (state !== 'QUEUED' && state !== 'RUNNING') break;
      if (best) onProgress?.(best);
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
    if (signal?.aborted) await this.ask(CANCEL, { id });
    const { best, error } = await this.readJob<Found>(id, `${jobField} { ${standing} ${rest} }`);
    if (!best)
      throw refusal(
        error ?? { code: 'NO_LAYOUT_FOUND', message: 'The job was cancelled before it had an answer.' },
      );
    if (error)
      best.warnings.push(`The job failed, and this is the best that it had reached. ${error.message}`);
    return best;
  }

  private async readJob<Fields>(id: string, selection: string): Promise<Job<Fields>> {
    const query = `query ($id: ID!) { result: job(id: $id) { state error { code message } best: ${selection} } }`;
    for (let attempt = 1; ; attempt++) {
      try {
        const job = await this.ask<Job<Fields> | null>(query, { id });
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
