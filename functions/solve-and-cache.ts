import type { LayoutRecord, SolveOptions } from '../schema/context.ts';
import type { Problem } from '../solver/index.ts';
import { LayoutQuestion, pieceCount, present, Search } from '../solver/index.ts';
import { Cache, type Lookup } from './cache.ts';
import type { Scope } from './scope.ts';
import { Layouts, newRecord } from './store/layouts.ts';

const NOT_SAVED =
  'This layout was not saved, because the store did not answer in time. Keep a copy: its id may not find it later.';

/** How long past the time limit the store is waited for. */
const OVERTIME_MS = 100;
const LOOKUP_MS = { least: 100, greatest: 1000 };
/** What verifying, saving and sending a layout take, roughly. The search leaves that much of the time limit. */
const FINISHING_MS = { perPiece: 0.02, perCharacter: 0.0002 };

function finishingMs({ input, instance }: Problem): number {
  const characters = input.pieces.reduce((sum, piece) => sum + (piece.label?.length ?? 0), 0);
  return FINISHING_MS.perPiece * pieceCount(instance.kinds) + FINISHING_MS.perCharacter * characters;
}

/** A store that fails costs the caller a warning, never the layout. */
async function save(scope: Scope, record: LayoutRecord, patienceMs: number): Promise<LayoutRecord> {
  const layouts = new Layouts(scope.table, scope.caller.owner, scope.telemetry);
  try {
    return await scope.table.within(patienceMs, layouts.save(record, { isListed: scope.caller.hasHistory }));
  } catch (error) {
    scope.telemetry.fault('A layout was not saved', error);
    return { ...record, warnings: [...record.warnings, NOT_SAVED] };
  }
}

/** Answers from the cache or searches, and saves the layout, all within the time limit. */
export async function solveAndCache(
  scope: Scope,
  problem: Problem,
  options: SolveOptions,
  startedAt: number,
): Promise<LayoutRecord> {
  const { table, caller, telemetry, meter } = scope;
  const { method, timeLimitMs, useCache } = options;
  const leftMs = (): number => startedAt + timeLimitMs - performance.now();
  const sizeMs = finishingMs(problem);
  const cache = new Cache(table, problem, telemetry);

  let found: Lookup = { known: {}, coversMs: 0 };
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
  // A limit too short for a layout of this size is no reason to lose it.
  const savingMs = (): number => Math.max(leftMs(), isStoreWell ? 5 * sizeMs : -Infinity) + OVERTIME_MS;

  if (found.layout && found.coversMs >= timeLimitMs) {
    telemetry.answered(found.layout, true);
    return save(scope, newRecord(caller.owner, problem.input, found.layout, true), savingMs());
  }

  const solution = await meter.timing(timeLimitMs, () => {
    const spareMs = Math.min(leftMs() / 2, sizeMs + storeMs + timeLimitMs / 100);
    const searchMs = Math.max(Math.min(timeLimitMs, 20), Math.round(leftMs() - spareMs));
    return new Search(
      new LayoutQuestion(problem),
      { ...options, timeLimitMs: searchMs },
      { known: found.known },
    ).result;
  });
  const layout = present(problem, solution);
  telemetry.answered(layout, false);
  const [record] = await Promise.all([
    save(scope, newRecord(caller.owner, problem.input, layout, false), savingMs()),
    table
      .within(savingMs(), cache.keep(solution, layout, options))
      .catch((error) => telemetry.fault('A solution was not cached', error)),
  ]);
  return record;
}

export async function cachedLayout(scope: Scope, problem: Problem): Promise<LayoutRecord | undefined> {
  const { layout } = await new Cache(scope.table, problem, scope.telemetry).look('AUTO');
  const patienceMs = LOOKUP_MS.greatest + 5 * finishingMs(problem);
  return layout && save(scope, newRecord(scope.caller.owner, problem.input, layout, true), patienceMs);
}
