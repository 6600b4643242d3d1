import { useLayoutEffect, useState } from 'preact/hooks';
import type { Draft } from '../form/draft.ts';
import { draftOf } from '../form/draft-of.ts';
import { besideOwnStock } from '../form/own-stock.ts';
import { currentLink } from '../link.ts';
import { formBeforeReload, formOfEntry, keepForReload } from './address.ts';
import { firstDraft, followAddress } from './opening.ts';
import { Workbench } from './workbench.ts';

function startingDraft(): Draft {
  const link = currentLink();
  if (!link) return firstDraft();
  return draftOf(link.question === 'plan' ? { pieces: [], stock: [] } : { pieces: [] });
}

/** The page's one workbench. The component renders again whenever its state changes. */
export function useWorkbench(): Workbench {
  const [kept] = useState(() => formBeforeReload() ?? formOfEntry());
  const [workbench] = useState(() => new Workbench(kept?.draft ?? startingDraft()));
  const [, setState] = useState(workbench.state);

  useLayoutEffect(() => {
    workbench.onChange = () => setState(workbench.state);
    followAddress(workbench, kept);
    const listening = new AbortController();
    const { signal } = listening;
    const keep = (): void => keepForReload(workbench.snapshot);
    addEventListener('hashchange', () => followAddress(workbench), { signal });
    // Another tab has changed the kept stock, which this one must not overwrite.
    addEventListener(
      'storage',
      () =>
        workbench.state.draft.stockSource === 'own' &&
        workbench.update({ draft: besideOwnStock(workbench.state.draft) }),
      { signal },
    );
    // A phone may end a hidden tab without another event.
    document.addEventListener('visibilitychange', keep, { signal });
    addEventListener('pagehide', keep, { signal });
    return () => listening.abort();
  }, []);
  return workbench;
}
