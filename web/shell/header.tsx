import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ApiHelp, Help } from './help.tsx';
import { History } from './history.tsx';
import { KeyPrompt } from './key-prompt.tsx';

const DIALOGS = ['History', 'Help', 'API'] as const;

export function Header({ shownId }: { shownId: string | undefined }): VNode {
  const [open, setOpen] = useState<(typeof DIALOGS)[number]>();
  const close = (): void => setOpen(undefined);
  return (
    <header>
      <img src="icon.svg" alt="" width="24" height="24" />
      <h1>assortment</h1>
      <p class="tagline">Cut your pieces from the least material</p>
      <KeyPrompt />
      {DIALOGS.map((name) => (
        <button key={name} type="button" class="quiet" onClick={() => setOpen(name)}>
          {name}
        </button>
      ))}
      {open === 'History' && <History shownId={shownId} onClose={close} />}
      {open === 'Help' && <Help onClose={close} />}
      {open === 'API' && <ApiHelp onClose={close} />}
    </header>
  );
}
