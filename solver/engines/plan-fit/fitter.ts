import { leastHeight, leastWidth, type Size } from '../../instance/instance.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import { BoxFitter } from '../exact/index.ts';
import { ANY, Fronts, hasBlockWithin, type Rounds, roundsOf } from './fronts.ts';
import { Holes, unite } from './holes.ts';
import { type PieceSet, PieceSets, runsOf } from './piece-sets.ts';

/** `later`: ask again, and it goes on where it stopped. `unknown`: it gave up. */
export type Fit = 'yes' | 'no' | 'later' | 'unknown';

/** Gives a set's holes. */
export type Room = (set: PieceSet) => number[];

const TURN_WORK = 100_000;
/** A front takes a look at every subset. With free cuts there is another way, which is quicker for many pieces. */
const MAX_SUBSETS = { guillotine: 16_384, free: 128 };
const MAX_PIECES = 400;
/** Sets, fronts and holes, of a few hundred bytes each. */
const MAX_KEPT = 300_000;
/** Holes take more stages than this as any number. */
const MOST_HOLE_STAGES = 5;
/** Any layout of so few pieces can be cut edge to edge. Four can make a pinwheel. */
export const ALWAYS_GUILLOTINE = 3;

export const isWithin = (inner: Size, outer: Size): boolean =>
  inner.width <= outer.width && inner.height <= outer.height;

/** It holds a WebAssembly instance and remembers nothing, so one serves a thread. */
let boxFitter: BoxFitter | undefined;

/** Decides exactly which sets of pieces one sheet can be cut into. */
export class SheetFitter {
  readonly sets: PieceSets;
  private readonly instance: PlanInstance;
  private readonly fronts: Fronts;
  private readonly firstRounds: Rounds[];

  constructor(instance: PlanInstance) {
    const { kinds, stock, maxStages, firstCut } = instance;
    this.instance = instance;
    this.sets = new PieceSets(kinds);
    this.fronts = new Fronts(kinds, this.sets, {
      width: Math.max(...stock.map(({ width }) => width)),
      height: Math.max(...stock.map(({ height }) => height)),
    });
    const directions = firstCut ? [firstCut === 'ALONG_WIDTH'] : [true, false];
    const stages = maxStages < MAX_PIECES ? maxStages : Infinity;
    this.firstRounds = [...new Set(directions.map((isAlongWidth) => roundsOf(stages, isAlongWidth)))];
  }

  /** Its caller should give up once this is true. */
  get isFull(): boolean {
    return this.sets.count + this.fronts.kept > MAX_KEPT;
  }

  /** Its own and its caller's, since it was last taken. */
  get work(): number {
    return this.fronts.work;
  }

  spend(work: number): void {
    this.fronts.work += work;
  }

  takeWork(): number {
    const { work } = this.fronts;
    this.fronts.work = 0;
    return work;
  }

  /** `goesOn` is as for `fitFreely`. */
  fit(set: PieceSet, sheet: Size, goesOn?: (work: number) => boolean): Fit {
    const { guillotine } = this.instance;
    if (set.area > sheet.width * sheet.height * (1 + 1e-13)) return 'no';
    if (set.size > MAX_PIECES) return 'unknown';
    if (set.subsets <= MAX_SUBSETS.guillotine && (guillotine || this.isQuickByFronts(set))) {
      this.fronts.workLimit = this.fronts.work + TURN_WORK;
      for (const rounds of this.firstRounds) {
        const front = this.fronts.of(set, rounds);
        if (!front) return 'later';
        if (hasBlockWithin(front, sheet.width, sheet.height)) return 'yes';
      }
      if (guillotine || set.size <= ALWAYS_GUILLOTINE) return 'no';
    }
    return guillotine ? 'unknown' : this.fitFreely(set, sheet, goesOn);
  }

  /** For edge-to-edge cuts; with many stages it may find room where there is none. It cannot be paused. */
  roomOn(sheet: Size): Room {
    const least = {
      width: Math.min(...this.instance.kinds.map(leastWidth)),
      height: Math.min(...this.instance.kinds.map(leastHeight)),
    };
    const firsts = this.instance.maxStages > MOST_HOLE_STAGES ? [ANY] : this.firstRounds;
    const all = firsts.map((first) => new Holes(this.sets, this.fronts, sheet, least, first));
    return (set) => all.map((holes) => holes.of(set)).reduce(unite);
  }

  /** A pattern of a set that is known to fit. */
  placesOf(set: PieceSet, sheet: Size): Int32Array {
    const places: number[] = [];
    const packing = set.packings?.find((known) => isWithin(known, sheet));
    if (packing) {
      const kinds = runsOf(set).flatMap(({ kind, copies }) => Array<number>(copies).fill(kind));
      return Int32Array.from(
        kinds.flatMap((kind, i) => [kind, packing.x[i], packing.y[i], packing.turned[i]]),
      );
    }
    const rounds = this.firstRounds.find((each) =>
      hasBlockWithin(this.fronts.finished(set, each), sheet.width, sheet.height),
    );
    if (rounds === undefined)
      throw new Error('A set of pieces was taken to fit a sheet that does not hold it.');
    this.fronts.unfold(set, rounds, 0, 0, sheet, places);
    return Int32Array.from(places);
  }

  /** Copies of one kind have few subsets, and are the hardest for the other search. */
  private isQuickByFronts(set: PieceSet): boolean {
    return set.subsets <= Math.max(MAX_SUBSETS.free, set.size * set.size * 2);
  }

  /** This search cannot be resumed. It asks `goesOn` with its work so far. Without that, it tells only what is known. */
  fitFreely(set: PieceSet, sheet: Size, goesOn?: (work: number) => boolean): Fit {
    if (set.packings?.some((packing) => isWithin(packing, sheet))) return 'yes';
    if (set.misfits?.some((box) => isWithin(sheet, box))) return 'no';
    if (!goesOn) return 'unknown';
    const kinds = runsOf(set).map(({ kind, copies }) => ({ ...this.instance.kinds[kind], count: copies }));
    boxFitter ??= new BoxFitter();
    let work = 1000;
    const packing = boxFitter.fit(kinds, sheet, (more) => {
      work += 2 * more;
      return goesOn(work);
    });
    this.fronts.work += work;
    if (packing === undefined) return 'unknown';
    if (packing) set.packings = [...(set.packings ?? []), packing];
    else set.misfits = [...(set.misfits ?? []), sheet];
    return packing ? 'yes' : 'no';
  }
}
