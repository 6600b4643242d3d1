import { useEffect, useRef, useState } from 'preact/hooks';
import type { Destination } from '../workbench/importing.ts';

/** One value is typing. Several cells or lines are a list, and so is anything pasted outside a text field. */
function isList(text: string, target: EventTarget | null): boolean {
  const trimmed = text.trim();
  if (!(target instanceof HTMLInputElement && target.type === 'text')) return trimmed !== '';
  const isSize = target.closest('td.width, td.height') !== null && /\d\s*[x×]\s*\d/i.test(trimmed);
  return isSize || /[\t\n]/.test(trimmed);
}

/** What lands in the stock's part of the form is stock. Anything else is pieces. */
function destinationOf({ type, target }: Event): Destination {
  const element = target instanceof Element ? target : null;
  const row = type === 'paste' ? element?.closest('tr') : null;
  return {
    table: element?.closest('.stock') ? 'stock' : 'pieces',
    pasted: row ? (row.matches('.new') ? 'atEnd' : 'inRow') : undefined,
  };
}

/** Takes a list that is pasted or dropped anywhere on the page. Returns whether a file hovers over it. */
export function useIncomingList(onList: (source: File | string, to: Destination) => void): boolean {
  const [isHovering, setHovering] = useState(false);
  const latest = useRef(onList);
  latest.current = onList;

  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => void,
    ): void => document.addEventListener(type, listener, { signal: listening.signal });

    on('paste', (event) => {
      if (document.querySelector('dialog[open]')) return;
      // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const source = text ? isList(text, event.target) && text : event.clipboardData?.files[0];
      if (!source) return;
      event.preventDefault();
      latest.current(source, destinationOf(event));
    });
    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(true);
    });
    on('dragleave', (event) => event.relatedTarget || setHovering(false));
    on('drop', (event) => {
      setHovering(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      latest.current(file, destinationOf(event));
    });
    return () => listening.abort();
  }, []);
  return isHovering;
}
