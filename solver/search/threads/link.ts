import type { Board } from './board.ts';

/** How an engine's thread reaches the search that it works for. */
export interface Link {
  board: Board;
  send(finding: { type: string }): void;
  /** The search's oldest unread news, if there is any. */
  receive(): unknown;
}
