import { type Kind, leastWidth, type Size } from '../../instance/instance.ts';

/** Whether the pieces fit a box in shelves, each as narrow as it can lie. */
function fitInShelves(kinds: readonly Kind[], box: Size): boolean {
  const pieces = kinds
    .flatMap((kind) => {
      const width = leastWidth(kind);
      return Array<Size>(kind.count).fill({ width, height: kind.width + kind.height - width });
    })
    .sort((a, b) => b.height - a.height);
  const shelves: number[] = [];
  let top = 0;
  for (const { width, height } of pieces) {
    const shelf = shelves.findIndex((free) => free >= width);
    if (shelf >= 0) shelves[shelf] -= width;
    else {
      shelves.push(box.width - width);
      top += height;
    }
  }
  return top <= box.height;
}

/**
 * A piece of this size need never lie from 1 to this many cells off a side wall (Korf 2003). All pieces that
 * could reach into such a gap fit wholly inside it, so the gap and the piece can swap places. Only smaller
 * pieces move with it, so the swaps come to an end.
 */
export function needlessWallGap({ width, height }: Size, kinds: readonly Kind[]): number {
  const narrowFirst = kinds.toSorted((a, b) => leastWidth(a) - leastWidth(b));
  for (const [index, kind] of narrowFirst.entries()) {
    const gap = leastWidth(kind);
    if (gap >= width) break;
    // What fits this gap fits every wider one.
    if (!fitInShelves(narrowFirst.slice(0, index + 1), { width: gap, height })) return gap - 1;
  }
  return width - 1;
}
