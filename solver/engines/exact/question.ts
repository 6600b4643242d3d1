import type { Kind } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';
import type { Approach } from '../shared/proof.ts';
import type { Boxes } from './boxes.ts';

/** Do these pieces fit one of these boxes, of which one at least is open? */
export interface Question {
  kinds: readonly Kind[];
  boxes: Boxes;
  /** The sweep places only this many of the largest pieces: boxes that cannot hold them cannot hold all. */
  pieces: number;
  /** The greatest height of use at a width. A slice of several heights reaches a little past it. */
  ceilingAt: (width: number) => number;
}

export type Answer =
  | { type: 'refuted'; bound: number }
  /** `partly` has a packing of the largest pieces only. */
  | { type: 'fits' | 'partly'; packing: Packing }
  | { type: 'undecided'; instead: Approach }
  | { type: 'abandoned' };
