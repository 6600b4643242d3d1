import type { VNode } from 'preact';
import type { Draft } from '../form/draft.ts';
import { withSettings, withStock } from '../form/draft.ts';
import { readDraft } from '../form/read-draft.ts';
import { newStockRow } from '../form/rows.ts';
import type { Search } from '../result/use-search.ts';
import { formatDuration } from '../wording.ts';
import { solve } from '../workbench/solving.ts';
import type { Workbench } from '../workbench/workbench.ts';

const SEARCH_MS = 60_000;

/** A plan on as many sheets as it takes, of the size that was allowed. With a side unlimited, on the stock. */
function onSeveralSheets(draft: Draft): Draft {
  const { width, maxWidth, height, maxHeight } = draft.settings;
  const sheet = { width: width.trim() || maxWidth.trim(), height: height.trim() || maxHeight.trim() };
  const plan: Draft = { ...draft, question: 'plan' };
  return sheet.width && sheet.height ? withStock(plan, [newStockRow(sheet)], 'job') : plan;
}

function remediesOf(workbench: Workbench, search: Search): [words: string, act: () => unknown][] {
  const { draft, fault } = workbench.state;
  const { list, code, row } = fault ?? {};
  if (list) return [['Check the columns', () => workbench.update({ naming: list })]];
  if (code !== 'DOES_NOT_FIT' && code !== 'NO_LAYOUT_FOUND') return [];
  const remedies: ReturnType<typeof remediesOf> = [];
  const asked = readDraft(draft);
  if (code === 'NO_LAYOUT_FOUND' && !search.isRunning && 'input' in asked) {
    remedies.push([`Search longer, for ${formatDuration(SEARCH_MS)}`, () => search.start(asked, SEARCH_MS)]);
  }
  if (draft.question === 'plan') {
    remedies.push([
      'Cut as many as fit',
      () => solve(workbench, withSettings(draft, { allowUnplaced: true })),
    ]);
  } else if (!row) {
    // A piece that is too large for one sheet is too large for several.
    remedies.push(['Plan them on several sheets', () => solve(workbench, onSeveralSheets(draft))]);
  }
  return remedies;
}

export function Remedies({ workbench, search }: { workbench: Workbench; search: Search }): VNode | null {
  const remedies = remediesOf(workbench, search);
  if (!remedies.length) return null;
  return (
    <div class="remedies">
      {remedies.map(([words, act]) => (
        <button key={words} type="button" onClick={act}>
          {words}
        </button>
      ))}
    </div>
  );
}
