import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ENDPOINT } from '../api/client.ts';
import { addressOf, linkOf } from '../link.ts';
import { Dialog } from '../shell/dialog.tsx';
import { Icon } from '../shell/icon.tsx';
import type { Shown } from '../workbench/workbench.ts';
import { graphqlRequest } from './request-text.ts';

export function Share({ shown: { answer, options } }: { shown: Shown }): VNode {
  const [status, setStatus] = useState('');
  const [uncopied, setUncopied] = useState('');
  useEffect(() => setStatus(''), [answer.id]);

  async function copy(text: string, confirmation: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus(confirmation);
    } catch {
      // Browsers withhold the clipboard from plain HTTP, except on localhost.
      setUncopied(text);
    }
  }

  return (
    <div class="stack">
      <div class="copies">
        <button type="button" class="quiet" onClick={() => copy(addressOf(linkOf(answer)), 'Link copied.')}>
          <Icon name="link" /> Copy link
        </button>
        <button
          type="button"
          class="quiet"
          onClick={() =>
            copy(graphqlRequest(answer.input, options), `Request copied. Send it to ${ENDPOINT}`)
          }
        >
          <Icon name="code" /> Copy as GraphQL request
        </button>
      </div>
      <p class="hint" role="status">
        {status}
      </p>
      {uncopied && (
        <Dialog title="Copy this" onClose={() => setUncopied('')}>
          <textarea
            aria-label="Text to copy"
            readOnly
            autofocus
            rows={12}
            value={uncopied}
            onFocus={(event) => event.currentTarget.select()}
          />
        </Dialog>
      )}
    </div>
  );
}
