import type { Kind } from '../../instance/instance.ts';
import { emptyPacking, type Packing } from '../../instance/packing.ts';
import { AXES, type Axis, extentOf, precedes, turnOf } from './variables.ts';

/** Pieces that lie one after another along an axis, each turned as given, and their length in cells. */
export interface Chain {
  axis: Axis;
  links: { piece: number; turned: number }[];
  length: number;
}

/**
 * Takes only the turns and relations from GLPK's values, and pushes every piece left and down in whole
 * cells. The chains are those that make the block as wide and as high as it is.
 */
export function rebuild(
  pieces: readonly Kind[],
  values: Record<string, number>,
): { packing: Packing; chains: Chain[] } {
  const packing = emptyPacking(pieces.length);
  packing.turned.set(pieces.map((_, piece) => Math.round(values[turnOf(piece)])));

  const chains = AXES.map((axis) => {
    const empty: Chain = { axis, links: [], length: 0 };
    const longest = (chains: Chain[]): Chain => chains.reduce((a, b) => (b.length > a.length ? b : a), empty);
    const endingAt: Chain[] = [];
    // The model keeps the relations free of cycles, so this ends.
    const chainTo = (piece: number): Chain => {
      if (endingAt[piece]) return endingAt[piece];
      const earlier = [...pieces.keys()].filter((other) => values[precedes(axis, other, piece)] > 0.5);
      const { links, length } = longest(earlier.map(chainTo));
      const turned = packing.turned[piece];
      (axis === 'width' ? packing.x : packing.y)[piece] = length;
      endingAt[piece] = {
        axis,
        links: [...links, { piece, turned }],
        length: length + extentOf(pieces[piece], axis, turned),
      };
      return endingAt[piece];
    };
    const critical = longest(pieces.map((_, piece) => chainTo(piece)));
    packing[axis] = critical.length;
    return critical;
  });
  return { packing, chains };
}
