// A move puts a cluster in the corner of the next hole, and one cut divides what is left into two new holes:
//
//     +-----------+     +---+-------+
//     |   above   |     | a |       |     With no hole left, the cluster starts a row of its own height.
//     +---+-------+     +---+ right |     A layout scores its waste and the forecast of its holes,
//     |###| right |     |###|       |     less the prices of the pieces placed.
//     +---+-------+     +---+-------+
import type { Size } from '../../../instance/instance.ts';
import type { Generation } from './generation.ts';
import { HEIGHT, type Log, NONE, PREVIOUS, WIDTH } from './log.ts';
import type { Shelf } from './shelf.ts';
import type { Supply } from './supply.ts';

/** A move packs the cluster, how many holes are given up first, and whether the cut runs upward. */
export const UPWARD = 1;
export const SKIP_SHIFT = 1;
export const CLUSTER_SHIFT = 12;
export const MAX_SKIPS = 2 ** (CLUSTER_SHIFT - SKIP_SHIFT) - 1;
/** Generations are kept in a ring longer than any cluster. A parent packs the layout and its place in the ring. */
export const RING = 4;

/** How many clusters are tried from one list in one hole. */
const TRIES = 24;
/** In kinds. */
const LARGE_SUPPLY = 600;
/** A hole that holds a piece is given up only for less waste than this many holes cost. */
const SKIP_ALLOWANCE = 2;

export interface Goal {
  supply: Supply;
  strip: Size;
  /** The area of the holes and of the strip above them, less that of the supply. */
  slack: number;
  /** How many pieces to place. */
  levels: number;
}

/** Scores the moves of one layout at a time, and offers each to the generation that it leads to. */
export class MoveLister {
  work = 0;
  private readonly goal: Goal;
  private readonly ring: Generation[];
  private readonly log: Log;
  // The layout. Fractions make the engine keep these fields as doubles from the start.
  private level = 0;
  private parent = 0;
  private counts = new Uint16Array(0);
  private countsStart = 0;
  private outlook = 0.5;
  private earned = 0.5;
  private spare = 0.5;
  /** The final waste if the rows so far were the last, and if those that it needs at least were. */
  private wasteOfRows = 0.5;
  private leastWaste = 0.5;
  // The hole.
  private skips = 0;
  private isNewRow = false;
  private width = 0;
  private height = 0;
  private leastHeight = 0;
  private fitted = 0;

  constructor(goal: Goal, ring: Generation[], log: Log) {
    this.goal = goal;
    this.ring = ring;
    this.log = log;
  }

  list(level: number, layout: number): void {
    const { supply, strip, slack } = this.goal;
    const { fields } = this.log;
    const current = this.ring[level % RING];
    const headroom = strip.height - current.tops[layout];
    this.level = level;
    this.parent = layout * RING + (level % RING);
    this.counts = current.counts;
    this.countsStart = layout * supply.kinds.length;
    this.outlook = current.outlooks[layout];
    this.earned = current.earnings[layout];
    this.spare = slack - current.wastes[layout];
    this.wasteOfRows = slack - strip.width * headroom;
    this.leastWaste = this.wasteOfRows + strip.width * current.needs[layout];
    this.fitted = this.leastHeight = this.skips = 0;
    this.isNewRow = false;

    let allowance = SKIP_ALLOWANCE * supply.holeCost;
    for (let hole = current.holes[layout]; hole !== NONE; hole = fields[hole + PREVIOUS]) {
      const width = fields[hole + WIDTH];
      const height = fields[hole + HEIGHT];
      const forecast = supply.forecast(width, height);
      this.outlook -= forecast;
      this.listInHole(width, height);
      this.spare -= width * height;
      this.outlook += width * height + supply.offcutCost;
      if (this.fitted > 0) allowance -= width * height - forecast;
      if (allowance < 0 || this.spare < 0 || ++this.skips > MAX_SKIPS) return;
    }
    // Rows can go in any order, so nothing is lost if the next is high enough for every piece left.
    this.leastHeight = supply.leastHeights[supply.awkward[0][current.awkwardDone[0][layout]]];
    this.isNewRow = true;
    if (this.leastHeight <= headroom) this.listInHole(strip.width, headroom);
  }

  /** Tries the clusters that nearly span the hole one way or the other, then the cheapest of the others. */
  private listInHole(width: number, height: number): void {
    const { supply, levels } = this.goal;
    const { widths, heights, wastes, prices, holeCost, meanSide } = supply;
    this.width = width;
    this.height = height;
    this.work += 20;
    if (supply.kinds.length > LARGE_SUPPLY && !this.isNewRow) {
      this.tryLargest();
      return;
    }
    const sliver = (this.isNewRow ? 2 : 1) * holeCost;
    const wide = this.trySpanning(supply.byWidth, width, sliver / Math.min(height, meanSide / 2), width + 1);
    const high = this.isNewRow
      ? height + 1
      : this.trySpanning(supply.byHeight, height, sliver / Math.min(width, meanSide / 2), wide);
    // Any other cluster leaves two holes, or one in a new row.
    const least = this.outlook - this.earned + (this.isNewRow ? 1 : 1.5) * holeCost;
    for (let size = 1; size <= supply.byCost.length && this.level + size <= levels; size++) {
      const order = supply.byCost[size - 1];
      const { moves } = this.ring[(this.level + size) % RING];
      let index = 0;
      for (const enough = this.fitted + 2 * TRIES; index < order.length && this.fitted < enough; index++) {
        const cluster = order[index];
        const isHopeless = least + wastes[cluster] - prices[cluster] >= moves.threshold;
        if (isHopeless && (size > 1 || this.fitted > 0)) break;
        if (widths[cluster] < wide && heights[cluster] < high) this.tryCluster(cluster);
      }
      this.work += 3 + (index >> 1);
    }
  }

  /** In a large supply, the cheapest clusters that fit are too slow to find. The widest and highest stand in. */
  private tryLargest(): void {
    const { byWidth, byHeight, meanSide } = this.goal.supply;
    const { width, height } = this;
    const isNarrow = byWidth.countUpTo(width) < byHeight.countUpTo(height);
    this.trySpanning(byWidth, width, isNarrow ? width : meanSide / 50, width + 1);
    this.trySpanning(byHeight, height, isNarrow ? meanSide / 50 : height, width + 1);
  }

  /** Goes down a shelf from `length`, past clusters of `triedWidth` or more. Returns the least length dealt with. */
  private trySpanning(shelf: Shelf, length: number, shortfall: number, triedWidth: number): number {
    const { order, lengths } = shelf;
    const { widths } = this.goal.supply;
    const start = shelf.countUpTo(length);
    let index = start;
    for (
      const enough = this.fitted + TRIES;
      index > 0 && this.fitted < enough && lengths[index - 1] >= length - shortfall;
    ) {
      const cluster = order[--index];
      if (widths[cluster] < triedWidth) this.tryCluster(cluster);
    }
    this.work += (start - index) >> 1;
    return index < start ? lengths[index] : length + 1;
  }

  /** The cluster must be no wider than the hole. */
  private tryCluster(cluster: number): void {
    const { heights, starts, members, copies } = this.goal.supply;
    if (heights[cluster] > this.height || heights[cluster] < this.leastHeight) return;
    for (let at = starts[cluster]; at < starts[cluster + 1]; at++) {
      if (this.counts[this.countsStart + members[at]] < copies[at]) return;
    }
    const level = this.level + starts[cluster + 1] - starts[cluster];
    if (level <= this.goal.levels) this.score(cluster, level);
  }

  private score(cluster: number, level: number): void {
    const { supply } = this.goal;
    if (supply.wastes[cluster] > this.spare) return;
    this.fitted++;
    this.work += 6;
    const { moves } = this.ring[level % RING];
    const width = supply.widths[cluster];
    const height = supply.heights[cluster];
    const right = this.width - width;
    const above = this.height - height;
    const move = (cluster << CLUSTER_SHIFT) | (this.skips << SKIP_SHIFT);
    const outlook = this.outlook + supply.wastes[cluster];
    const earned = this.earned + supply.prices[cluster];
    if (this.isNewRow) {
      const score =
        Math.max(outlook + supply.forecast(right, height), this.wasteOfRows + this.width * height) - earned;
      if (score < moves.threshold) moves.add(score, this.parent, move);
      return;
    }
    // Where one side is too thin for any piece, the cut that gives the other side more is the better.
    const isRightThin = right < supply.byWidth.lengths[0];
    if (isRightThin || above >= supply.byHeight.lengths[0]) {
      const holes = supply.forecast(right, height) + supply.forecast(this.width, above);
      const score = Math.max(outlook + holes, this.leastWaste) - earned;
      if (score < moves.threshold) moves.add(score, this.parent, move);
    }
    if (!isRightThin) {
      const holes = supply.forecast(right, this.height) + supply.forecast(width, above);
      const score = Math.max(outlook + holes, this.leastWaste) - earned;
      if (score < moves.threshold) moves.add(score, this.parent, move | UPWARD);
    }
  }
}
