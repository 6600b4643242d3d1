import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isPlan } from '../api/types.ts';
import { addressOf, linkOf } from '../link.ts';
import { isSame } from '../same.ts';
import { formatDuration, headline } from '../wording.ts';
import { rankOf } from '../workbench/solving.ts';
import type { Shown } from '../workbench/workbench.ts';
import type { Search } from './use-search.ts';

const DURATIONS_MS = [30_000, 60_000, 300_000, 840_000];

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function gain({ started, best }: Search): string {
  if (started?.startArea === undefined) return best ? 'Found a way' : 'Nothing found';
  if (!best) return 'Nothing better';
  const [unplaced, cost] = rankOf(best);
  if (unplaced < (started.startUnplaced ?? 0)) return 'Placed more pieces';
  const percent = Number((100 * (1 - cost / started.startArea)).toPrecision(2));
  return percent > 0 ? `Saved ${percent}% of the ${isPlan(best) ? 'cost' : 'sheet'}` : 'Nothing better';
}

function Running({ search }: { search: Search }): VNode {
  const { started, state } = search;
  const elapsedMs = started ? Math.min(started.limitMs, Date.now() - started.startedAt) : 0;
  return (
    <>
      <div class="heading">
        <h2>{state === 'QUEUED' ? 'Waiting to start…' : 'Searching…'}</h2>
        <span class="hint">{started && `${clock(elapsedMs)} of ${clock(started.limitMs)}`}</span>
      </div>
      <progress aria-label="Time used" value={elapsedMs} max={started?.limitMs ?? 1} />
      <p class="hint">{gain(search)} so far.</p>
    </>
  );
}

export function SearchLonger({ search, shown }: { search: Search; shown: Shown | null }): VNode | null {
  const [limitMs, setLimitMs] = useState(60_000);
  const { best, state, error, isRunning } = search;
  const isElsewhere = useMemo(() => best !== null && !isSame(best.input, shown?.answer.input), [best, shown]);
  const canImprove = shown?.answer.status === 'FEASIBLE' && !shown.isCut;
  const hasEnded = (state === 'DONE' || state === 'CANCELLED') && !isElsewhere;
  if (!isRunning && !canImprove && !hasEnded && !error) return null;

  return (
    <div class="stack">
      {isRunning && <Running search={search} />}
      {isRunning && isElsewhere && best && (
        <p class="hint">
          It is for another list: <a href={addressOf(linkOf(best))}>{best.name ?? headline(best)}</a>
        </p>
      )}
      {hasEnded && (
        <p role="status">
          Search {state === 'DONE' ? 'finished' : 'stopped'}. {gain(search)}.
        </p>
      )}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {(isRunning || canImprove) && (
        <div class="fields">
          {/* One button for both, so that it keeps the focus. */}
          <button
            type="button"
            onClick={() => (isRunning ? search.stop() : shown && search.start(shown, limitMs))}
          >
            {isRunning ? 'Stop and keep the best' : 'Search longer'}
          </button>
          {!isRunning && (
            <select
              aria-label="How long to search"
              value={limitMs}
              onChange={(event) => setLimitMs(Number(event.currentTarget.value))}
            >
              {DURATIONS_MS.map((ms) => (
                <option key={ms} value={ms}>
                  for {formatDuration(ms)}
                </option>
              ))}
            </select>
          )}
        </div>
      )}
    </div>
  );
}
