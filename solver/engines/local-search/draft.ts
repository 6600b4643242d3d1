import type { Kind, Size } from '../../instance/instance.ts';
import {
  type Packing,
  type Placed,
  packingFrom,
  placedIn,
  transposePacking,
} from '../../instance/packing.ts';
import { paint, skylineLength, WALL } from './skyline.ts';

/** A layout in the making, built from the floor up. No piece lies under an earlier one. */
export interface Draft {
  /** Whether its x is the instance's y. */
  isTransposed: boolean;
  /** The block that it must stay in. */
  strip: Size;
  placed: Placed[];
}

/** The upper edge of the pieces, with room for so many more. */
export function skylineOf({ strip, placed }: Draft, morePieces: number): Int32Array {
  const line = new Int32Array(skylineLength(2 * placed.length + morePieces + 3));
  line.set([1, 0, 0, strip.width]);
  for (const { x, y, width, height } of placed) {
    paint(line, x, x + width, y + height === strip.height ? WALL : y + height);
  }
  return line;
}

/** For a draft that holds every piece. `kinds` are as the draft sees them. */
export function packingOf({ isTransposed, placed }: Draft, kinds: readonly Kind[]): Packing {
  const packing = packingFrom(placed, kinds);
  return isTransposed ? transposePacking(packing) : packing;
}

/** A packing as if it had been built from one of its four sides. `kinds` are as the draft will see them. */
export function draftOf(
  packing: Packing,
  kinds: readonly Kind[],
  { isTransposed, isUpsideDown }: { isTransposed: boolean; isUpsideDown: boolean },
): Draft {
  const view = isTransposed ? transposePacking(packing) : packing;
  const placed = placedIn(view, kinds);
  if (isUpsideDown) for (const piece of placed) piece.y = view.height - piece.y - piece.height;
  placed.sort((a, b) => a.y - b.y);
  return { isTransposed, strip: { width: view.width, height: view.height }, placed };
}
