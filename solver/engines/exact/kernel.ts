import {
  type Kind,
  leastWidth,
  pieceArea,
  pieceCount,
  type Size,
  transposeKinds,
  waysRound,
} from '../../instance/instance.ts';
import {
  emptyPacking,
  firstPieces,
  measure,
  type Packing,
  transposePacking,
} from '../../instance/packing.ts';
import type { Boxes } from './boxes.ts';
import { COMPILED } from './compiled.ts';
import { needlessWallGap } from './wall-gaps.ts';

/** The most pieces that the sweep places, and that intervals do. The kernel's arrays are sized for these. */
export const MAX_PIECES = 256;
export const MAX_INTERVAL_PIECES = 64;
const REMEMBERED_BOXES = 256;
/** For each slice and way that a sweep is given. */
const SETUP_WORK = 10;

/** What a search over x needs from its caller. Either may throw, which ends the search. */
export interface Trial {
  /**
   * Whether this thread is to search the next branch at the depth where the work is divided.
   * All threads must meet the same branches there, in the same order.
   */
  claimsBranch(): boolean;
  /** Reports work, in units of about 30 ns. */
  spend(work: number): void;
}

export interface SweepTask {
  kinds: readonly Kind[];
  boxes: Boxes;
  ceilingAt: (width: number) => number;
}

interface SweepManner {
  /** Whether its branches are divided among threads. */
  isShared: boolean;
  /** Lets it skip lineups. Gets the number of turned pieces of each kind in a lineup that did not stack. */
  goesOnAfter?: (turned: number[]) => boolean;
  /** Whether a kind may lie as given (way 0) or turned (way 1). */
  allows?: (sides: Kind, kind: number, way: number) => boolean;
}

interface IntervalTask {
  kinds: readonly Kind[];
  box: Size;
  /** It gives up after this many lineups that do not stack. */
  patience: number;
  /** Whether its branches are divided among threads. */
  isShared: boolean;
}

/** False if nothing fits, and undefined if the search gave up. */
type Result = Packing | false | undefined;

/** What intervals keep of a set of kinds. */
interface Known {
  transposed: Kind[];
  wallGaps: number[][];
  refuted: Size[];
}

/** Of kernel/index.ts. */
interface Exports {
  clearKinds(): void;
  addKind(count: number): void;
  addWay(kind: number, width: number, height: number): void;
  clearSlices(low: number, shift: number): void;
  addSlice(width: number, high: number, isOpen: boolean, pieceArea: number): void;
  fitsBySweep(pieceArea: number, isFull: boolean, isShared: boolean): -1 | 0 | 1;
  clearPieces(): void;
  addPiece(kind: number, width: number, height: number, gap: number, turnedGap: number): void;
  fitsByIntervals(width: number, height: number, patience: number, isShared: boolean): -1 | 0 | 1;
  sampleFromNow(levels: number): void;
  estimatedWork(): number;
  takeWork(): number;
  kindOf(piece: number): number;
  xOf(piece: number): number;
  yOf(piece: number): number;
  widthOf(piece: number): number;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

let module: object | undefined;

/** The two searches for x, and the one for y, which run as WebAssembly. Their source is in kernel/. */
export class Kernel {
  isSample = false;
  private readonly exports: Exports;
  private readonly trial: Trial;
  private ceilingAt: (width: number) => number = () => 0;
  private goesOnAfterLineup = (): boolean => true;
  private readonly known = new WeakMap<readonly Kind[], Known>();
  /** Whose pieces intervals have been given. */
  private listed: Known | undefined;

  constructor(trial: Trial) {
    module ??= new WebAssembly.Module(Buffer.from(COMPILED, 'base64'));
    const host = {
      claimsBranch: () => trial.claimsBranch(),
      report: (work: number) => trial.spend(work),
      goesOnAfterLineup: () => this.goesOnAfterLineup(),
      ceilingAt: (width: number) => this.ceilingAt(width),
    };
    this.exports = new WebAssembly.Instance(module, { host }).exports;
    this.trial = trial;
  }

  /** Makes the searches that follow one sample, of about a third of the branches for each level. 0 ends that. */
  sampleFromNow(levels: number): void {
    this.isSample = levels > 0;
    this.exports.takeWork();
    this.exports.sampleFromNow(levels);
  }

  /** What the sample so far would have cost in full. */
  estimatedWork(): number {
    return this.exports.estimatedWork();
  }

  sweep(
    { kinds, boxes: { slices, shift }, ceilingAt }: SweepTask,
    { isShared, goesOnAfter, allows }: SweepManner,
  ): Result {
    const { exports } = this;
    const area = pieceArea(kinds);
    this.ceilingAt = ceilingAt;
    this.goesOnAfterLineup = () => goesOnAfter?.(this.turnedOf(kinds)) ?? true;
    this.listed = undefined;
    exports.clearSlices(slices[0].low, shift);
    for (const { width, high, isOpen } of slices) exports.addSlice(width, high, isOpen, area);
    exports.clearKinds();
    for (const { count } of kinds) exports.addKind(count);
    const ways = kinds
      .flatMap((sides, kind) =>
        waysRound(sides)
          .filter((_, way) => allows?.(sides, kind, way) ?? true)
          .map(({ width, height }) => ({ kind, width, height })),
      )
      .filter(({ height }) => height <= slices[slices.length - 1].high)
      .sort((a, b) => a.height - b.height);
    for (const { kind, width, height } of ways) exports.addWay(kind, width, height);
    this.trial.spend(SETUP_WORK * (slices.length + ways.length));
    return this.resultOf(exports.fitsBySweep(area, !goesOnAfter, isShared), kinds);
  }

  /** Searches with x along the box's height, which is its short side: there each piece has the fewest places. */
  intervals({ kinds, box, patience, isShared }: IntervalTask): Result {
    if (kinds.some((kind) => leastWidth(kind) > box.width)) return false;
    const known = this.list(kinds);
    const isWhole = !isShared && !this.isSample;
    // After each better layout, a round starts again, and meets boxes inside those that it has just refuted.
    if (isWhole && known.refuted.some(({ width, height }) => width >= box.width && height >= box.height))
      return false;
    const fits = this.exports.fitsByIntervals(
      box.height,
      box.width,
      patience === Infinity ? -1 : patience,
      isShared,
    );
    if (isWhole && fits === 0) known.refuted = [box, ...known.refuted.slice(0, REMEMBERED_BOXES)];
    const result = this.resultOf(fits, known.transposed);
    return result && transposePacking(result);
  }

  private list(kinds: readonly Kind[]): Known {
    let known = this.known.get(kinds);
    if (!known) {
      const transposed = transposeKinds(kinds);
      const wallGaps = transposed.map((kind) =>
        waysRound(kind).map((way) => needlessWallGap(way, transposed)),
      );
      known = { transposed, wallGaps, refuted: [] };
      this.known.set(kinds, known);
    }
    if (known === this.listed) return known;
    this.listed = known;
    this.exports.clearPieces();
    for (const [kind, { width, height, count }] of known.transposed.entries()) {
      const [gap, turnedGap = -1] = known.wallGaps[kind];
      for (let copy = 0; copy < count; copy++) this.exports.addPiece(kind, width, height, gap, turnedGap);
    }
    return known;
  }

  private turnedOf(kinds: readonly Kind[]): number[] {
    const turned = kinds.map(() => 0);
    for (let piece = pieceCount(kinds) - 1; piece >= 0; piece--) {
      const kind = this.exports.kindOf(piece);
      if (this.exports.widthOf(piece) !== kinds[kind].width) turned[kind]++;
    }
    return turned;
  }

  private resultOf(fits: -1 | 0 | 1, kinds: readonly Kind[]): Result {
    const { exports } = this;
    if (fits !== 1) {
      this.trial.spend(exports.takeWork());
      return fits === 0 ? false : undefined;
    }
    const packing = emptyPacking(pieceCount(kinds));
    const nextNumber = firstPieces(kinds);
    for (let i = 0; i < packing.x.length; i++) {
      const kind = exports.kindOf(i);
      const piece = nextNumber[kind]++;
      packing.x[piece] = exports.xOf(i);
      packing.y[piece] = exports.yOf(i);
      packing.turned[piece] = Number(exports.widthOf(i) !== kinds[kind].width);
    }
    return measure(packing, kinds);
  }
}
