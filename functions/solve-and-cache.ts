import type { AnswerRecord, SolveOptions } from '../schema/context.ts';
import { Search } from '../solver/index.ts';
import { QuotaExceeded } from './access/meter.ts';
import { Cache, type Lookup } from './cache.ts';
import { creditedMs, finishingMs, searchingMs } from './effort.ts';
import type { Asked, QuestionTypes } from './questions/question-type.ts';
import type { Scope } from './scope.ts';
import { Answers, newRecord } from './store/answers.ts';

/** How long past the time limit the store is waited for. */
const OVERTIME_MS = 100;
const LOOKUP_MS = { least: 100, greatest: 1000 };

/** A store that fails costs the caller a warning, never the answer. */
async function save<T extends QuestionTypes>(
  scope: Scope,
  { type }: Asked<T>,
  record: AnswerRecord<T>,
  patienceMs: number,
): Promise<AnswerRecord<T>> {
  const { table, caller, telemetry } = scope;
  try {
    const saving = new Answers(scope, type, caller.owner).save(record, { isListed: caller.hasHistory });
    return await table.within(patienceMs, saving);
  } catch (error) {
    const isQuota = error instanceof QuotaExceeded;
    if (!isQuota) telemetry.fault(`A ${type.name} was not saved`, error);
    const reason = isQuota ? "the day's quota for storing is used up" : 'the store did not answer in time';
    const warning = `This ${type.name} was not saved, because ${reason}. Keep a copy: its id may not find it later.`;
    return { ...record, warnings: [...record.warnings, warning] };
  }
}

/** Answers from the cache or searches, and saves the answer, all within the time limit. */
export async function solveAndCache<T extends QuestionTypes>(
  scope: Scope,
  asked: Asked<T>,
  options: SolveOptions,
  startedAt: number,
): Promise<AnswerRecord<T>> {
  const { table, caller, telemetry, meter } = scope;
  const { method, timeLimitMs, useCache } = options;
  const { type, question } = asked;
  const leftMs = (): number => startedAt + timeLimitMs - performance.now();
  const sizeMs = finishingMs(asked);
  const cache = new Cache(scope, asked);

  let found: Lookup<T> = { coversMs: 0 };
  let isStoreWell = true;
  const lookupStart = performance.now();
  if (useCache) {
    const patienceMs = Math.min(LOOKUP_MS.greatest, Math.max(LOOKUP_MS.least, timeLimitMs / 4));
    try {
      found = await table.within(patienceMs + sizeMs, cache.look(method));
    } catch (error) {
      telemetry.fault('The cache was not read', error);
      isStoreWell = false;
    }
  }
  // A save is a read and then a write.
  const storeMs = isStoreWell ? 2 * (performance.now() - lookupStart) : 0;
  // A limit too short for an answer of this size is no reason to lose it.
  const savingMs = (): number => Math.max(leftMs(), isStoreWell ? 5 * sizeMs : -Infinity) + OVERTIME_MS;

  if (found.answer && found.coversMs >= timeLimitMs) {
    const record = newRecord(caller.owner, asked, found.answer, true);
    telemetry.answered(type.name, record);
    return save(scope, asked, record, savingMs());
  }

  const { solution, search } = await meter.timing(timeLimitMs, async () => {
    const searchMs = searchingMs(asked, timeLimitMs, leftMs(), storeMs);
    const search = new Search(question, { ...options, timeLimitMs: searchMs }, { known: found.known });
    return { solution: await search.result, search };
  });
  const answer = question.present(solution);
  const record = newRecord(caller.owner, asked, answer, false, search.warnings);
  telemetry.answered(type.name, record);
  const [saved] = await Promise.all([
    save(scope, asked, record, savingMs()),
    table
      .within(savingMs(), cache.keep(solution, answer, method, creditedMs(asked, options, search.searchedMs)))
      .catch(
        (error) => error instanceof QuotaExceeded || telemetry.fault('A solution was not cached', error),
      ),
  ]);
  return saved;
}

export async function cachedAnswer<T extends QuestionTypes>(
  scope: Scope,
  asked: Asked<T>,
): Promise<AnswerRecord<T> | undefined> {
  const { answer } = await new Cache(scope, asked).look('AUTO');
  const patienceMs = LOOKUP_MS.greatest + 5 * finishingMs(asked);
  return answer && save(scope, asked, newRecord(scope.caller.owner, asked, answer, true), patienceMs);
}
