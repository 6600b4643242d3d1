// Beam search over guillotine layouts in a strip. A layout is rows across the strip and a stack of holes in them.
// Layouts compete with those that hold as many pieces.

import type { Size } from '../../../instance/instance.ts';
import type { Placed } from '../../../instance/packing.ts';
import { mix } from '../../shared/random.ts';
import { Twins } from '../../shared/twins.ts';
import { spread } from './clusters.ts';
import { Generation } from './generation.ts';
import { CLUSTER, HEIGHT, Log, NONE, PREVIOUS, WIDTH, X, Y } from './log.ts';
import { CLUSTER_SHIFT, type Goal, MAX_SKIPS, MoveLister, RING, SKIP_SHIFT, UPWARD } from './moves.ts';

/** A layout in the making: the top of its rows, and its holes, of which the last is filled first. */
export interface Site {
  top: number;
  holes: (Size & { x: number; y: number })[];
}

export interface BeamTask extends Goal {
  site: Site;
  /** How many layouts to keep after placing so many pieces. */
  breadthAt: (level: number) => number;
  isStopped: () => boolean;
}

export class Beam {
  /** Grows with the time used, and is the same on every run. */
  work = 0;
  private task!: BeamTask;
  private readonly ring = Array.from({ length: RING }, () => new Generation());
  private readonly log = new Log();
  private readonly twins = new Twins();

  /** The best layout's new pieces and the site that they leave. Undefined if none got that far. */
  run(task: BeamTask): { placed: Placed[]; site: Site } | undefined {
    const { ring, log } = this;
    this.begin(task);
    const lister = new MoveLister(task, ring, log);
    let level = 0;
    for (; level < task.levels; level++) {
      const { size, moves } = ring[level % RING];
      if ((size > 16 || level % 16 === 0) && task.isStopped()) break;
      // Some moves will turn out to be twins or dead ends.
      moves.reset(2 * task.breadthAt(level + RING) + 2);
      for (let layout = 0; layout < size; layout++) lister.list(level, layout);
      this.makeMoves(level + 1);
    }
    this.work += lister.work;
    const { size, steps, holes, tops } = ring[level % RING];
    if (level < task.levels || size === 0) return undefined;
    const { fields } = log;
    const placed: Placed[] = [];
    for (const at of log.entriesUpTo(steps[0])) {
      spread(task.supply.clusters[fields[at + CLUSTER]], fields[at + X], fields[at + Y], placed);
    }
    const holeAt = (at: number) => ({
      x: fields[at + X],
      y: fields[at + Y],
      width: fields[at + WIDTH],
      height: fields[at + HEIGHT],
    });
    return { placed, site: { top: tops[0], holes: log.entriesUpTo(holes[0]).map(holeAt) } };
  }

  private begin(task: BeamTask): void {
    const { supply, site } = task;
    const [first] = this.ring;
    this.task = task;
    this.work += 5000 + 250 * supply.clusters.length;
    for (const [level, { moves }] of this.ring.entries()) moves.reset(2 * task.breadthAt(level) + 2);
    first.reset(1, supply.kinds.length);
    first.size = 1;
    first.counts.set(supply.kinds.map(({ count }) => count));
    first.holes[0] = first.steps[0] = NONE;
    first.tops[0] = site.top;
    first.wastes[0] = first.outlooks[0] = first.earnings[0] = first.hashes[0] = first.needs[0] = 0;
    for (const done of first.awkwardDone) done[0] = 0;
    this.log.length = 0;
    this.log.reserve(site.holes.length);
    for (const { x, y, width, height } of site.holes) this.addHole(first, 0, x, y, width, height);
  }

  private addHole(to: Generation, layout: number, x: number, y: number, width: number, height: number): void {
    const { supply } = this.task;
    to.outlooks[layout] += supply.forecast(width, height);
    if (supply.isOffcut(width, height)) to.wastes[layout] += width * height;
    else to.holes[layout] = this.log.push(to.holes[layout], x, y, width, height);
  }

  /** Builds a generation from its best moves. */
  private makeMoves(level: number): void {
    const { log, task } = this;
    const next = this.ring[level % RING];
    const { moves } = next;
    const breadth = task.breadthAt(level);
    moves.sort();
    next.reset(breadth, task.supply.kinds.length);
    log.reserve(3 * breadth);
    this.twins.reset(moves.length);
    for (let rank = 0; rank < moves.length && next.size < breadth; rank++) {
      const from = this.ring[moves.parents[rank] % RING];
      const parent = Math.floor(moves.parents[rank] / RING);
      const mark = log.length;
      this.cut(from, parent, moves.moves[rank], next);
      const isKept =
        next.wastes[next.size] <= task.slack &&
        this.isNew(next) &&
        this.takeFromSupply(from, parent, moves.moves[rank] >> CLUSTER_SHIFT, next);
      if (isKept) next.size++;
      else log.length = mark;
    }
  }

  /** Gives the next layout of `next` its geometry and score. */
  private cut(from: Generation, parent: number, move: number, next: Generation): void {
    const { supply, strip } = this.task;
    const { fields } = this.log;
    const child = next.size;
    const cluster = move >> CLUSTER_SHIFT;
    const width = supply.widths[cluster];
    const height = supply.heights[cluster];
    this.work += 60;
    next.wastes[child] = from.wastes[parent] + supply.wastes[cluster];
    next.outlooks[child] = from.outlooks[parent] + supply.wastes[cluster];
    next.earnings[child] = from.earnings[parent] + supply.prices[cluster];
    next.hashes[child] = from.hashes[parent] + supply.hashes[cluster];
    let hole = from.holes[parent];
    for (let skips = (move >> SKIP_SHIFT) & MAX_SKIPS; skips > 0; skips--, hole = fields[hole + PREVIOUS]) {
      const area = fields[hole + WIDTH] * fields[hole + HEIGHT];
      next.wastes[child] += area;
      next.outlooks[child] +=
        area + supply.offcutCost - supply.forecast(fields[hole + WIDTH], fields[hole + HEIGHT]);
    }
    const isNewRow = hole === NONE;
    const x = isNewRow ? 0 : fields[hole + X];
    const y = isNewRow ? from.tops[parent] : fields[hole + Y];
    const holeWidth = isNewRow ? strip.width : fields[hole + WIDTH];
    const holeHeight = isNewRow ? height : fields[hole + HEIGHT];
    if (!isNewRow) next.outlooks[child] -= supply.forecast(holeWidth, holeHeight);
    next.tops[child] = from.tops[parent] + (isNewRow ? height : 0);
    next.holes[child] = isNewRow ? NONE : fields[hole + PREVIOUS];
    next.steps[child] = this.log.push(from.steps[parent], x, y, cluster, 0);
    const rightHeight = move & UPWARD ? holeHeight : height;
    const aboveWidth = move & UPWARD ? width : holeWidth;
    // The smaller hole is the harder to fill, so it goes on top.
    const isRightSmaller = (holeWidth - width) * rightHeight < aboveWidth * (holeHeight - height);
    if (isRightSmaller) this.addHole(next, child, x, y + height, aboveWidth, holeHeight - height);
    this.addHole(next, child, x + width, y, holeWidth - width, rightHeight);
    if (!isRightSmaller) this.addHole(next, child, x, y + height, aboveWidth, holeHeight - height);
  }

  /** Layouts with the same pieces and holes of the same sizes are twins. */
  private isNew(next: Generation): boolean {
    const { fields } = this.log;
    let hash = next.hashes[next.size];
    for (let at = next.holes[next.size]; at !== NONE; at = fields[at + PREVIOUS]) {
      hash = (hash + mix((Math.imul(fields[at + WIDTH], 0x9e3779b1) + fields[at + HEIGHT]) | 0)) | 0;
    }
    return this.twins.add(hash);
  }

  /** Gives the next layout of `next` its supply. False if its most awkward pieces have no room left. */
  private takeFromSupply(from: Generation, parent: number, cluster: number, next: Generation): boolean {
    const { kinds, starts, members, awkward, leastHeights } = this.task.supply;
    const { counts, size: child } = next;
    const [source, start] = [parent * kinds.length, child * kinds.length];
    if (kinds.length >= 64) counts.set(from.counts.subarray(source, source + kinds.length), start);
    else for (let kind = 0; kind < kinds.length; kind++) counts[start + kind] = from.counts[source + kind];
    for (let at = starts[cluster]; at < starts[cluster + 1]; at++) counts[start + members[at]]--;
    this.work += 20 + (kinds.length >> 4);

    let needed = 0;
    for (let list = 0; list < awkward.length; list++) {
      let done = from.awkwardDone[list][parent];
      while (done < kinds.length && counts[start + awkward[list][done]] === 0) done++;
      next.awkwardDone[list][child] = done;
      if (done < kinds.length && !this.hasHoleFor(awkward[list][done], next.holes[child])) {
        needed = Math.max(needed, leastHeights[awkward[list][done]]);
      }
    }
    next.needs[child] = needed;
    return next.tops[child] + needed <= this.task.strip.height;
  }

  private hasHoleFor(kind: number, holes: number): boolean {
    const { width, height, canTurn } = this.task.supply.kinds[kind];
    const { fields } = this.log;
    for (let at = holes; at !== NONE; at = fields[at + PREVIOUS]) {
      if (width <= fields[at + WIDTH] && height <= fields[at + HEIGHT]) return true;
      if (canTurn && height <= fields[at + WIDTH] && width <= fields[at + HEIGHT]) return true;
    }
    return false;
  }
}
