import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { onKeyNeeded } from '../api/client.ts';
import { currentKey, saveKey } from '../api/key.ts';
import { Dialog } from './dialog.tsx';

function KeyDialog({ onDone }: { onDone(hasKey: boolean): void }): VNode {
  const [wasRefused] = useState(currentKey() !== null);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    saveKey(String(fields.get('key')).trim(), fields.has('remember'));
    onDone(true);
  }

  return (
    <Dialog title="Enter your key" onClose={() => onDone(false)}>
      <form class="stack" onSubmit={submit}>
        <p class="hint">
          Ask whoever runs this service for one. It keeps your work apart from everyone else's.
        </p>
        <label class="field">
          API key or token
          <input
            name="key"
            type="password"
            required
            autofocus
            autocomplete="off"
            pattern="\s*[!-~]+\s*"
            title="A key has no spaces or accents."
            aria-invalid={wasRefused}
            aria-describedby={wasRefused ? 'key-refused' : undefined}
          />
        </label>
        {wasRefused && (
          <p class="error" id="key-refused" role="alert">
            That key was refused. It may be mistyped, expired or revoked.
          </p>
        )}
        <label class="check">
          <input name="remember" type="checkbox" /> Remember it on this device
        </label>
        <button type="submit" class="primary">
          Continue
        </button>
      </form>
    </Dialog>
  );
}

/** Asks for a key whenever a request is refused for want of one, and offers to forget it. */
export function KeyPrompt(): VNode {
  const [isAsking, setAsking] = useState(false);
  const waiting = useRef<((hasKey: boolean) => void)[]>([]);

  useLayoutEffect(() => {
    onKeyNeeded(() => {
      setAsking(true);
      return new Promise((resolve) => waiting.current.push(resolve));
    });
  }, []);

  function finish(hasKey: boolean): void {
    setAsking(false);
    for (const resolve of waiting.current.splice(0)) resolve(hasKey);
  }

  function forget(): void {
    saveKey(null);
    location.reload();
  }

  return (
    <>
      {currentKey() !== null && (
        <button type="button" class="quiet" onClick={forget}>
          Forget key
        </button>
      )}
      {isAsking && <KeyDialog onDone={finish} />}
    </>
  );
}
