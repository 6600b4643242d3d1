// Keeps the address, the browser's Back and a reload in step with the form.
import { isUntouchedExample } from '../form/example.ts';
import { addressOf, currentLink, linkOf } from '../link.ts';
import { readStoredJson, writeStored } from '../storage.ts';
import { type KeptForm, readStoredForm, type StoredForm } from './kept-form.ts';
import type { Snapshot } from './workbench.ts';

const linkedId = (): string | null => currentLink()?.id ?? null;

function formOf({ draft, shown }: Snapshot, layoutId: string | null): KeptForm | null {
  if (isUntouchedExample(draft)) return null;
  if (shown?.answer.id !== layoutId) return { draft, question: null, layoutId };
  const { answer: _, ...question } = shown;
  return { draft, question, layoutId };
}

/** Names the answer on show in the address. The entry holds the whole form, for Back to return to. */
export function setAddress(snapshot: Snapshot, change: 'pushState' | 'replaceState'): void {
  const link = snapshot.shown && !isUntouchedExample(snapshot.draft) ? linkOf(snapshot.shown.answer) : null;
  const id = link?.id ?? null;
  const address = link ? addressOf(link) : location.pathname + location.search;
  const method = id === linkedId() ? 'replaceState' : change;
  try {
    history[method](formOf(snapshot, id), '', address);
  } catch {
    // Some browsers hold only a megabyte or two in an entry.
    history[method](null, '', address);
  }
}

const ifForThisAddress = (stored: StoredForm | null): KeptForm | null =>
  stored && stored.layoutId === linkedId() ? readStoredForm(stored) : null;

export const formOfEntry = (): KeptForm | null => ifForThisAddress(history.state);

/** Keeps the form for a reload of this tab at this address. */
export function keepForReload(snapshot: Snapshot): void {
  const form = formOf(snapshot, linkedId());
  writeStored('sessionStorage', 'form', form && JSON.stringify(form));
}

export const formBeforeReload = (): KeptForm | null =>
  ifForThisAddress(readStoredJson('sessionStorage', 'form'));
