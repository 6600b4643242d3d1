import { pieceArea, pieceCount, type Size } from '../../../instance/instance.ts';
import type { Packing } from '../../../instance/packing.ts';
import type { AnytimeSearch, Audience } from '../../shared/anytime.ts';
import type { Assignment } from '../../shared/assignment.ts';
import { power } from '../../shared/power.ts';
import { Random } from '../../shared/random.ts';
import { gridsOf } from '../grids.ts';
import { Beam } from './beam.ts';
import { packRows } from './pack-rows.ts';
import { drawRows, heightOf, type Row } from './rows.ts';
import { drawTactics, drawThriftyTactics, type Tactics, varyTactics } from './tactics.ts';
import { View } from './view.ts';

/** A whole layout. It may be too high for any sheet. */
interface Strip {
  view: View;
  width: number;
  rows: Row[];
  /** Those that made it. */
  tactics: Tactics;
  /** How many repairs in a row have not lowered it. */
  failures: number;
}

interface Aim {
  view: View;
  box: Size;
}

const KEPT_STRIPS = 8;
const DRAWS = 200;
/** However poor the best sheet is, an attempt first aims no further above the bound than this share. */
const widestGap = (pieces: number): number => Math.min(0.15, 2.5 / Math.sqrt(pieces));
/** Of all work, against repairs. */
const FRESH_SHARE = 0.5;
/** A new strip of more pieces than this is repaired so many times at once: its last row hides how good the others are. */
const TAIL = { pieces: 200, repairs: 6 };
/** A closed attempt yields nothing when it fails, which is too much to lose with more pieces than this. */
const MAX_CLOSED = 600;

/** An anytime search. A step packs a strip of a new width, or packs some rows of a good strip anew. */
export class StripSearch implements AnytimeSearch {
  private readonly recorder: Audience;
  private readonly pieceCount: number;
  private readonly floorArea: number;
  private readonly random: Random;
  private readonly beam = new Beam();
  private readonly views: View[];
  private strips: Strip[] = [];
  /** Those of the last repair that helped. */
  private repairTactics: Tactics;
  /** Taken apart only once a first attempt is made, which with many pieces tends to beat it. */
  private start: Packing | undefined;
  private freshWork = 0;
  private paidWork = 0;

  constructor({ instance, seed, thread, start }: Assignment, recorder: Audience) {
    this.recorder = recorder;
    this.pieceCount = pieceCount(instance.kinds);
    this.floorArea = pieceArea(instance.kinds) * power(instance.rules.cell, 2);
    this.random = new Random(seed, thread);
    this.views = [new View(instance, false), new View(instance, true)];
    this.repairTactics = drawTactics(this.random);
    for (const grid of gridsOf(instance)) recorder.offer(grid);
    this.start = start;
  }

  /** Grows with the time used, and is the same on every run. */
  get work(): number {
    return this.beam.work;
  }

  step(): void {
    const before = this.work;
    this.beam.work += 1000;
    if (this.strips.length > 0 && this.freshWork > FRESH_SHARE * before) {
      this.repair(this.drawStrip());
    } else {
      this.startAfresh();
      this.freshWork += this.work - before;
      if (this.start) this.adopt(this.start);
      this.start = undefined;
    }
    this.pay();
  }

  /** Packs the best sheet anew, counting each offcut as a loss. */
  seekFewerCuts(): void {
    const { random, recorder } = this;
    const best = recorder.bestBlock();
    if (!best) return;
    const view = this.views[random.below(2)];
    const rows = this.pack(
      view,
      view.everyPiece,
      view.roomAround(best),
      drawThriftyTactics(random),
      random.logBetween(3e4, 1e6),
    );
    this.beam.work += 5000 + 500 * this.pieceCount;
    this.pay();
    if (rows) recorder.offer(view.packingOf(rows));
  }

  private pay(): void {
    this.recorder.board.spend(this.work - this.paidWork);
    this.paidWork = this.work;
  }

  adopt(packing: Packing): void {
    const { recorder } = this;
    if (recorder.sheets.area(packing.width, packing.height) > recorder.bestArea()) return;
    for (const view of this.views)
      this.rank({ view, ...view.stripOf(packing), tactics: this.repairTactics, failures: 0 });
  }

  private drawStrip(): Strip {
    return this.strips[Math.floor(power(this.random.fraction(), 3) * this.strips.length)];
  }

  /** A box whose sheet is smaller than `area`. Of a few, the roomiest. */
  private drawAim(area: number): Aim | undefined {
    const { random } = this;
    const known = this.strips.length ? this.drawStrip() : undefined;
    if (known && random.fraction() < 0.2) {
      const box = known.view.below(known.width, area);
      if (box) return { view: known.view, box };
    }
    let chosen: Aim | undefined;
    for (let draws = 0, found = 0; draws < DRAWS && found < 2; draws++) {
      const view = this.views[random.below(2)];
      const box = view.below(view.drawWidth(random, known?.view === view ? known.width : undefined), area);
      this.beam.work += 300;
      if (!box) continue;
      found++;
      if (!chosen || box.width * box.height > chosen.box.width * chosen.box.height) chosen = { view, box };
    }
    return chosen;
  }

  private startAfresh(): void {
    const { random, recorder, pieceCount } = this;
    const best = recorder.bestArea();
    const floor = Math.max(this.floorArea, recorder.board.bound());
    const drawn =
      this.strips.length && random.fraction() < 0.6
        ? varyTactics(this.drawStrip().tactics, random)
        : drawTactics(random);
    const tactics = { ...drawn, isClosed: drawn.isClosed && pieceCount <= MAX_CLOSED };
    // A layout tends to use all the room that it is given.
    const share = tactics.isClosed ? random.logBetween(0.6, 1) : random.logBetween(0.3, 1);
    const target = Math.min(best, floor + 1 + share * Math.min(best - floor, widestGap(pieceCount) * floor));
    const aim = this.drawAim(target) ?? this.drawAim(best);
    if (!aim) return;
    const { view, box } = aim;
    const effort = Math.min(0.2, 0.04 + pieceCount / 20_000) * (this.work + 1e5) * random.logBetween(0.25, 2);
    const rows = this.pack(
      view,
      view.everyPiece,
      tactics.isClosed ? box : { width: box.width, height: view.reach },
      tactics,
      effort,
    );
    if (!rows) return;
    const strip = { view, width: box.width, rows, tactics, failures: 0 };
    this.keep(strip);
    for (
      let tries = 0;
      pieceCount > TAIL.pieces && tries < TAIL.repairs && this.excessOf(strip) < Infinity;
      tries++
    )
      this.repair(strip);
  }

  private repair(strip: Strip): void {
    const { random } = this;
    const { view, width } = strip;
    const wanted = random.logBetween(10, Math.min(50, 0.8 * this.pieceCount));
    const { taken, others } = drawRows(strip.rows, width, wanted, random);
    const counts = new Map<number, number>();
    const pieces = taken.flatMap((row) => row.placed);
    for (const { kind } of pieces) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    this.beam.work += 30 * strip.rows.length;
    const height = heightOf(taken);
    const spare = height - taken.reduce((sum, row) => sum + row.area, 0) / width;
    const tactics = random.fraction() < 0.5 ? varyTactics(this.repairTactics, random) : drawTactics(random);
    const ceiling = tactics.isClosed ? height - Math.ceil(spare * random.logBetween(0.05, 0.7)) : height;
    const effort = Math.min(
      0.1 * this.work,
      pieces.length * 10_000 * (1 + strip.failures * 0.05) * random.logBetween(0.5, 2),
    );
    const rows = this.pack(view, counts, { width, height: ceiling }, tactics, effort);
    strip.failures++;
    if (!rows) return;
    strip.rows = [...others, ...rows];
    if (heightOf(rows) === height) return;
    strip.failures = 0;
    this.repairTactics = tactics;
    this.keep(strip);
  }

  private pack(
    view: View,
    counts: ReadonlyMap<number, number>,
    strip: Size,
    tactics: Tactics,
    effort: number,
  ): Row[] | undefined {
    const { beam, random, recorder } = this;
    return packRows(counts, strip, {
      kinds: view.kinds,
      tactics,
      effort,
      beam,
      random,
      isStopped: () => {
        this.pay();
        return recorder.isStopped();
      },
    });
  }

  /** A strip's height over the greatest that would beat the best sheet. */
  private excessOf({ view, width, rows }: Strip): number {
    const tallest = view.sheets.tallestBelow(width, this.recorder.bestArea());
    return width * tallest < view.area ? Infinity : heightOf(rows) / (tallest + 0.5);
  }

  private keep(strip: Strip): void {
    const { recorder } = this;
    const { view, rows } = strip;
    const width = rows.reduce(
      (most, row) => row.placed.reduce((right, { x, width }) => Math.max(right, x + width), most),
      0,
    );
    const area = view.sheets.area(width, heightOf(rows));
    if (area < Infinity && area <= recorder.bestArea()) recorder.offer(view.packingOf(rows));
    const leftover = recorder.bestArea() === Infinity ? view.shareOver(rows) : 0;
    if (leftover > 0) recorder.reportLeftover(leftover);
    if (area < view.sheets.area(strip.width, heightOf(rows))) strip.width = width;
    this.rank(strip);
  }

  private rank(strip: Strip): void {
    this.beam.work += 1000 + 20 * this.pieceCount;
    this.strips = [...new Set([...this.strips, strip])]
      .map((strip) => ({ strip, excess: this.excessOf(strip) }))
      .filter(({ excess }) => excess < Infinity)
      .sort((a, b) => a.excess - b.excess)
      .slice(0, KEPT_STRIPS)
      .map(({ strip }) => strip);
  }
}
