import type { Kind, Size } from '../../../instance/instance.ts';
import type { Placed } from '../../../instance/packing.ts';
import { mix } from '../../shared/random.ts';

/** What the beam places in one move: a piece, or a few that form a guillotine block with little waste. */
export interface Cluster extends Size {
  waste: number;
  /** The kind of each piece, in rising order. */
  members: number[];
  /** Equal for equal members. */
  hash: number;
  shape: { turned: number } | { first: Cluster; second: Cluster; along: keyof Size };
}

export interface ClusterLimits {
  /** No cluster is larger. */
  room: Size;
  /** For each piece after the first. */
  waste: number;
  /** Of each number of pieces. */
  count: number;
}

export const MAX_CLUSTER_PIECES = 3;
/** How many neighbours in size, on either hand, a cluster is tried with. */
const PARTNERS = 6;

function singlesOf(kinds: readonly Kind[], room: Size): Cluster[] {
  const singles: Cluster[] = [];
  kinds.forEach(({ width, height, canTurn }, kind) => {
    const [members, hash] = [[kind], mix(kind + 1)];
    singles.push({ width, height, waste: 0, members, hash, shape: { turned: 0 } });
    if (canTurn)
      singles.push({ width: height, height: width, waste: 0, members, hash, shape: { turned: 1 } });
  });
  return singles.filter(({ width, height }) => width <= room.width && height <= room.height);
}

/** The place of the first cluster whose side is longer than `length`, in a list sorted by that side. */
function placeAfter(sorted: Cluster[], side: keyof Size, length: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle][side] <= length) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isInSupply(members: number[], kinds: readonly Kind[]): boolean {
  return members.every((kind, index) => members[index + kinds[kind].count] !== kind);
}

/** Every piece either way round, then the least wasteful clusters that grow from them a piece at a time. */
export function clustersOf(kinds: readonly Kind[], limits: ClusterLimits): Cluster[] {
  const { room } = limits;
  const singles = singlesOf(kinds, room);
  // Far fewer clusters than pieces would cost more time than they gain.
  if (4 * limits.count < singles.length) return singles;
  const byWidth = singles.toSorted((a, b) => a.width - b.width);
  const byHeight = singles.toSorted((a, b) => a.height - b.height);
  const bySize = [singles];
  for (let pieces = 2; pieces <= MAX_CLUSTER_PIECES; pieces++) {
    const grown = new Map<number, Cluster>();
    const allowed = (pieces - 1) * limits.waste;
    const join = (first: Cluster, second: Cluster, along: keyof Size): void => {
      const width = along === 'width' ? first.width + second.width : Math.max(first.width, second.width);
      const height = along === 'width' ? Math.max(first.height, second.height) : first.height + second.height;
      const waste = first.waste + width * height - first.width * first.height - second.width * second.height;
      if (waste > allowed || width > room.width || height > room.height) return;
      const hash = (first.hash + second.hash) | 0;
      const key = (hash ^ mix(width + mix(height))) >> 2;
      if (grown.has(key)) return;
      const members = [...first.members, second.members[0]];
      for (let at = pieces - 1; at > 0 && members[at - 1] > members[at]; at--) {
        [members[at - 1], members[at]] = [members[at], members[at - 1]];
      }
      if (isInSupply(members, kinds))
        grown.set(key, { width, height, waste, members, hash, shape: { first, second, along } });
    };
    const seeds = bySize[pieces - 2];
    const partners = Math.max(1, Math.min(PARTNERS, Math.round(limits.count / seeds.length)));
    for (const first of seeds) {
      const [wide, high] = [
        placeAfter(byWidth, 'width', first.width),
        placeAfter(byHeight, 'height', first.height),
      ];
      for (let offset = -partners - 1; offset < partners; offset++) {
        if (wide + offset >= 0 && wide + offset < singles.length)
          join(first, byWidth[wide + offset], 'height');
        if (high + offset >= 0 && high + offset < singles.length)
          join(first, byHeight[high + offset], 'width');
      }
    }
    const wasteShare = (cluster: Cluster): number =>
      (cluster.waste + 0.1 * limits.waste) / (cluster.width * cluster.height);
    bySize.push([...grown.values()].sort((a, b) => wasteShare(a) - wasteShare(b)).slice(0, limits.count));
  }
  return bySize.flat();
}

/** Adds a cluster's pieces to `placed`, with its lower left corner at x, y. */
export function spread(
  { width, height, members, shape }: Cluster,
  x: number,
  y: number,
  placed: Placed[],
): void {
  if ('turned' in shape) {
    placed.push({ kind: members[0], x, y, width, height, turned: shape.turned });
    return;
  }
  const { first, second, along } = shape;
  spread(first, x, y, placed);
  spread(second, along === 'width' ? x + first.width : x, along === 'width' ? y : y + first.height, placed);
}
