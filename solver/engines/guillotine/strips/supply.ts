import { type Kind, pieceArea, pieceCount, type Size } from '../../../instance/instance.ts';
import type { Random } from '../../shared/random.ts';
import { type Cluster, clustersOf, MAX_CLUSTER_PIECES } from './clusters.ts';
import { risingOrder, Shelf } from './shelf.ts';
import type { Tactics } from './tactics.ts';

/** More pieces to choose from make a hole cheaper, up to so many. */
const AMPLE_SUPPLY = 300;
/** With more kinds than this, single pieces fit well enough. */
const RICH_SUPPLY = 2000;
const CLUSTERS_PER_PIECE = 10;
const EFFORT_PER_CLUSTER = 1500;

/** What one run of the beam may place, in flat arrays by cluster, and what it expects a hole to cost. */
export class Supply {
  readonly kinds: readonly Kind[];
  readonly clusters: Cluster[];
  readonly widths: Int32Array;
  readonly heights: Int32Array;
  readonly hashes: Int32Array;
  readonly wastes: Float64Array;
  /** The waste that it is worth to have a cluster placed. */
  readonly prices: Float64Array;
  /** The members of all clusters one after another, where each starts, and which copy of its kind each is. */
  readonly members: Int32Array;
  readonly starts: Int32Array;
  readonly copies: Int32Array;
  readonly byWidth: Shelf;
  readonly byHeight: Shelf;
  /** For one piece, two and so on: the clusters, by rising waste less price. */
  readonly byCost: Int32Array[];
  /** The least height that each kind can have in the room. */
  readonly leastHeights: Int32Array;
  /** The kinds, hardest to find room for first: by that height, and by their greatest width. */
  readonly awkward: Int32Array[];
  /** Of a square as large as the mean piece. */
  readonly meanSide: number;
  /** As the tactics' costs, but in area. */
  readonly holeCost: number;
  readonly offcutCost: number;
  private readonly edgeCost: number;
  private readonly scarcityCost: number;

  /** Each kind must fit `room` one way round. */
  constructor(kinds: readonly Kind[], room: Size, tactics: Tactics, effort: number, random: Random) {
    const pieces = pieceCount(kinds);
    const meanArea = pieceArea(kinds) / pieces;
    this.kinds = kinds;
    this.meanSide = Math.sqrt(meanArea);
    this.holeCost = (tactics.holeCost * meanArea) / Math.sqrt(Math.min(pieces, AMPLE_SUPPLY));
    this.offcutCost = tactics.offcutCost * meanArea;
    this.edgeCost = (tactics.edgeCost * this.holeCost) / this.meanSide;
    this.scarcityCost = tactics.scarcityCost * this.holeCost;

    const count =
      kinds.length > RICH_SUPPLY
        ? 0
        : Math.round(Math.min(CLUSTERS_PER_PIECE * pieces, effort / EFFORT_PER_CLUSTER));
    const clusters = clustersOf(kinds, { room, waste: this.holeCost / 2, count });
    this.clusters = clusters;
    this.widths = new Int32Array(clusters.map(({ width }) => width));
    this.heights = new Int32Array(clusters.map(({ height }) => height));
    this.hashes = new Int32Array(clusters.map(({ hash }) => hash));
    this.wastes = new Float64Array(clusters.map(({ waste }) => waste));
    this.prices = new Float64Array(clusters.length);
    this.starts = new Int32Array(clusters.length + 1);
    this.members = new Int32Array(MAX_CLUSTER_PIECES * clusters.length);
    this.copies = new Int32Array(this.members.length);
    const kindPrices = kinds.map((kind) => this.priceOf(kind, tactics, random));
    const bySize = Array.from({ length: MAX_CLUSTER_PIECES }, (): number[] => []);
    clusters.forEach(({ waste, members }, cluster) => {
      const start = this.starts[cluster];
      this.prices[cluster] = waste > 0 ? -this.offcutCost : 0;
      members.forEach((kind, index) => {
        this.prices[cluster] += kindPrices[kind];
        this.members[start + index] = kind;
        this.copies[start + index] = 1 + index - members.indexOf(kind);
      });
      this.starts[cluster + 1] = start + members.length;
      bySize[members.length - 1].push(cluster);
    });
    const costs = this.wastes.map((waste, cluster) => waste - this.prices[cluster]);
    this.byCost = bySize.map((list) => new Int32Array(list.sort((a, b) => costs[a] - costs[b])));
    this.byWidth = new Shelf(this.widths, this.heights, bySize[0].length);
    this.byHeight = new Shelf(this.heights, this.widths, bySize[0].length);

    this.leastHeights = new Int32Array(kinds.map((kind) => leastHeightIn(room, kind)));
    const greatestWidths = kinds.map(({ width, height, canTurn }) =>
      canTurn ? Math.max(width, height) : width,
    );
    this.awkward = [this.leastHeights, new Int32Array(greatestWidths)].map((sides) =>
      risingOrder(sides).reverse(),
    );
  }

  /** Whether it is plain that no piece fits a hole. */
  isOffcut(width: number, height: number): boolean {
    return width === 0 || height < this.byWidth.leastAcross[this.byWidth.slotOf(width)];
  }

  /** The waste that an empty hole is expected to cause. */
  forecast(width: number, height: number): number {
    const { byWidth, byHeight } = this;
    if (width === 0 || height === 0) return 0;
    const asOffcut = width * height + this.offcutCost;
    const wide = byWidth.slotOf(width);
    if (height < byWidth.leastAcross[wide]) return asOffcut;
    const high = byHeight.slotOf(height);
    const gaps = byWidth.gaps[wide] * height + byHeight.gaps[high] * width;
    const scarcity = this.scarcityCost * (byWidth.scarcity[wide] + byHeight.scarcity[high]);
    return Math.min(asOffcut, this.holeCost + gaps + scarcity + this.edgeCost * (width + height));
  }

  /** Large and long pieces are worth placing early, since small ones fill gaps later. */
  private priceOf({ width, height }: Kind, tactics: Tactics, random: Random): number {
    const bulk = (width * height) / (this.meanSide * this.meanSide);
    const length = Math.max(width, height) / this.meanSide;
    return (
      this.holeCost *
      (tactics.areaPrice * bulk + tactics.lengthPrice * length + tactics.noise * random.fraction())
    );
  }
}

function leastHeightIn(room: Size, { width, height, canTurn }: Kind): number {
  return canTurn && height <= room.width && (width < height || width > room.width) ? width : height;
}
