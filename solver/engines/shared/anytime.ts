import type { Packing } from '../../instance/packing.ts';
import type { Recorder } from './recorder.ts';

/** A search that improves a layout in short steps, and spends their work on the board. */
export interface AnytimeSearch {
  /** Grows with the time used, and is the same on every run. */
  readonly work: number;
  step(): void;
  /** Goes on from a packing that was found another way. */
  adopt(packing: Packing): void;
}

/** As much of a recorder as an anytime search uses. */
export type Audience = Pick<
  Recorder,
  'sheets' | 'board' | 'bestBlock' | 'bestArea' | 'isStopped' | 'isOver' | 'offer' | 'reportLeftover'
>;

/** The same audience but for some changes, so that a search can be set to a part of the problem. */
export const audienceLike = (audience: Audience, changes: Partial<Audience>): Audience => ({
  sheets: audience.sheets,
  board: audience.board,
  bestBlock: () => audience.bestBlock(),
  bestArea: () => audience.bestArea(),
  isStopped: () => audience.isStopped(),
  isOver: () => audience.isOver(),
  offer: (packing) => audience.offer(packing),
  reportLeftover: () => {},
  ...changes,
});
