import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';

export const ROW_HEIGHT = 34;
/** More rows than the table's greatest height in the style sheet shows. */
const VISIBLE_ROWS = 24;
/** Rendered beyond both edges, so that scrolling and Tab always find a row there. */
const SPARE_ROWS = 8;

interface RowWindow {
  scroller: RefObject<HTMLDivElement | null>;
  first: number;
  end: number;
  onScroll(): void;
  scrollToRow(index: number): void;
}

/** Only the rows in sight are rendered, so a table of 10,000 costs what one of 40 does. */
export function useRowWindow(rowCount: number): RowWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const onScroll = (): void => setTopRow(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_HEIGHT));

  function scrollToRow(index: number): void {
    const element = scroller.current;
    if (!element) return;
    // The header is one row high, and covers the first row's worth of the scroller.
    const highest = index * ROW_HEIGHT;
    const lowest = (index + 2) * ROW_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(highest, Math.max(lowest, element.scrollTop));
    onScroll();
  }

  const first = Math.max(0, Math.min(topRow, rowCount - VISIBLE_ROWS) - SPARE_ROWS);
  const end = Math.min(rowCount, first + VISIBLE_ROWS + 2 * SPARE_ROWS);
  return { scroller, first, end, onScroll, scrollToRow };
}
