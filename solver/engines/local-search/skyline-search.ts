import { pieceArea, pieceCount, transposeInstance } from '../../instance/instance.ts';
import type { Packing } from '../../instance/packing.ts';
import type { AnytimeSearch, Audience } from '../shared/anytime.ts';
import type { Assignment } from '../shared/assignment.ts';
import { power } from '../shared/power.ts';
import { Random } from '../shared/random.ts';
import { Strips } from '../shared/strips.ts';
import { Beam } from './beam.ts';
import { type Draft, draftOf, packingOf } from './draft.ts';
import { fill } from './fill.ts';
import { gridPacking } from './grid.ts';
import { layRibbons, suitsRibbons } from './ribbons.ts';
import { drawTactics, PLAIN_TACTICS, type Tactics, varyTactics } from './tactics.ts';

/** An attempt that left pieces over. */
interface NearMiss {
  draft: Draft;
  tactics: Tactics;
  leftover: number[];
  /** The area left over, raised with each retry that does no better. */
  distance: number;
}

const KEPT_MISSES = 8;
const MAX_EFFORT = 2e8;
const DRAWS = 200;
/** The shares of the steps that trim the best layout and that retry a near miss. The others start afresh. */
const TRIM_SHARE = 0.2;
const RETRY_SHARE = 0.4;
/** How often a trim is made across the best layout's short side, where the fewest pieces move. */
const ACROSS_SHARE = 0.85;
/** The share of fresh starts that begin with ribbons, where the pieces suit them. */
const RIBBONS_SHARE = 0.7;
const RETRY_PENALTY = 1.2;
/** A target keeps at least this share of the best layout's waste; less while that is still a first rough one. */
const KEPT_WASTE = 0.75;
const KEPT_ROUGH_WASTE = 0.4;
const ROUGH_WASTE = 0.03;
const ROUGH_STEPS = 30;

/** An anytime search, one attempt at a step. Each aims at a sheet smaller than the best of any thread. */
export class SkylineSearch implements AnytimeSearch {
  private readonly recorder: Audience;
  private readonly pieceCount: number;
  private readonly pieceArea: number;
  private readonly floorArea: number;
  /** An attempt gets about this share of the work done before it. With many pieces, luck counts for less. */
  private readonly effortShare: number;
  private readonly random: Random;
  private readonly beam = new Beam();
  private readonly views: [Strips, Strips];
  private readonly isStopped: () => boolean;
  private best: Packing | undefined;
  private bestTactics = PLAIN_TACTICS;
  private misses: NearMiss[] = [];
  private steps = 0;
  private paidWork = 0;

  constructor({ instance, seed, thread, start }: Assignment, recorder: Audience) {
    this.recorder = recorder;
    this.pieceCount = pieceCount(instance.kinds);
    this.pieceArea = pieceArea(instance.kinds);
    this.floorArea = this.pieceArea * power(instance.rules.cell, 2);
    this.effortShare = Math.min(0.5, 0.02 + this.pieceCount / 10_000);
    this.random = new Random(seed, thread);
    this.views = [new Strips(instance), new Strips(transposeInstance(instance))];
    this.isStopped = () => {
      this.pay();
      return recorder.isOver();
    };
    this.best = start;
    const grid = gridPacking(instance);
    if (grid) this.keep(grid);
  }

  /** Grows with the time used, and is the same on every run. */
  get work(): number {
    return this.beam.work;
  }

  step(): void {
    this.beam.work += 1000;
    const choice = this.random.fraction();
    if (this.steps++ === 0) this.packFirst();
    else if (this.best && choice < TRIM_SHARE) this.trimBest(this.best);
    else if (this.misses.length && choice < TRIM_SHARE + RETRY_SHARE) this.retryMiss();
    else this.startAfresh();
    this.pay();
  }

  adopt(packing: Packing): void {
    if (!this.best || this.recorder.sheets.compare(packing, this.best) < 0) this.best = packing;
  }

  private pay(): void {
    this.recorder.board.spend(this.work - this.paidWork);
    this.paidWork = this.work;
  }

  /** A first layout, which only has to beat the start. */
  private packFirst(): void {
    const draft = this.drawDraft(this.recorder.bestArea());
    if (draft) this.attempt(draft, PLAIN_TACTICS);
  }

  private startAfresh(): void {
    const draft = this.drawDraft(this.drawTarget()) ?? this.drawDraft(this.recorder.bestArea());
    if (!draft) return;
    const { kinds } = this.views[Number(draft.isTransposed)];
    const placed =
      suitsRibbons(kinds) && this.random.fraction() < RIBBONS_SHARE
        ? layRibbons(kinds, draft.strip, this.random, (work) => {
            this.beam.work += work;
          })
        : [];
    if (placed) this.attempt({ ...draft, placed }, drawTactics(this.random, this.pieceCount));
  }

  /** Takes the pieces off one end of the best layout, and puts them back in less room. */
  private trimBest(best: Packing): void {
    const { random } = this;
    const isTransposed = best.width > best.height === random.fraction() < ACROSS_SHARE;
    const { kinds } = this.views[Number(isTransposed)];
    const draft = draftOf(best, kinds, { isTransposed, isUpsideDown: random.below(2) === 1 });
    this.beam.work += 50 * this.pieceCount;
    const tactics = random.below(2)
      ? varyTactics(this.bestTactics, [], random)
      : drawTactics(random, this.pieceCount);
    this.redo(draft, tactics);
  }

  private retryMiss(): void {
    const miss = this.misses[Math.floor(power(this.random.fraction(), 2) * this.misses.length)];
    const again = this.redo(miss.draft, varyTactics(miss.tactics, miss.leftover, this.random));
    miss.distance *= RETRY_PENALTY;
    if (again && again.distance < miss.distance) Object.assign(miss, again);
    this.misses.sort((a, b) => a.distance - b.distance);
  }

  /** Keeps the first pieces of a draft, and places the others anew under a ceiling that beats the best. */
  private redo({ isTransposed, strip: old, placed }: Draft, tactics: Tactics): NearMiss | undefined {
    const view = this.views[Number(isTransposed)];
    const strip = view.below(old.width, this.drawTarget()) ?? view.below(old.width, this.recorder.bestArea());
    if (!strip) return undefined;
    const tooHigh = placed.findIndex(({ y, height }) => y + height > strip.height);
    const usable = tooHigh < 0 ? placed.length : tooHigh;
    const kept = Math.max(0, usable - Math.round(this.random.logBetween(6, 1.5 * usable + 6)));
    return this.attempt({ isTransposed, strip, placed: placed.slice(0, kept) }, tactics, false);
  }

  /** An area somewhat below the best, since a layout tends to use all the room it is given. */
  private drawTarget(): number {
    const best = this.recorder.bestArea();
    const floor = Math.max(this.floorArea, this.recorder.board.bound());
    if (best === Infinity || floor >= best) return best;
    const waste = best / floor - 1;
    const kept = waste > ROUGH_WASTE && this.steps < ROUGH_STEPS ? KEPT_ROUGH_WASTE : KEPT_WASTE;
    return Math.min(best, floor + 1 + (best - floor) * (kept + (1 - kept) * this.random.fraction()));
  }

  private drawDraft(area: number): Draft | undefined {
    const { random } = this;
    const best = this.recorder.bestBlock();
    let chosen: Draft | undefined;
    for (let draws = 0, found = 0; draws < DRAWS && found < 2; draws++) {
      const isTransposed = random.below(2) === 1;
      const view = this.views[Number(isTransposed)];
      const strip = view.below(view.drawWidth(random, isTransposed ? best?.height : best?.width), area);
      this.beam.work += 100;
      if (!strip) continue;
      // A narrow strip has a short top edge, which is where most of the waste lies.
      if (strip.width > 1.5 * strip.height && draws < DRAWS / 2 && random.fraction() < 0.9) continue;
      found++;
      if (!chosen || strip.width * strip.height > chosen.strip.width * chosen.strip.height) {
        chosen = { isTransposed, strip, placed: [] };
      }
    }
    return chosen;
  }

  private attempt(draft: Draft, tactics: Tactics, isFresh = true): NearMiss | undefined {
    const { beam, random, isStopped, recorder } = this;
    const share = (this.pieceCount - draft.placed.length) / this.pieceCount;
    const effort =
      Math.min(MAX_EFFORT, this.effortShare * (beam.work + 1e5)) *
      random.logBetween(0.25, 2) *
      Math.sqrt(share);
    const { kinds } = this.views[Number(draft.isTransposed)];
    const isLenient = recorder.bestArea() === Infinity && (this.steps === 1 || random.below(4) === 0);
    const leftover = fill(draft, { kinds, tactics, effort, isLenient, beam, random, isStopped });
    if (leftover.length === 0) {
      this.bestTactics = tactics;
      this.keep(packingOf(draft, kinds));
      return undefined;
    }
    const distance = leftover.reduce((sum, kind) => sum + kinds[kind].width * kinds[kind].height, 0);
    if (recorder.bestArea() === Infinity) recorder.reportLeftover(distance / this.pieceArea);
    const miss = { draft, tactics, leftover, distance };
    if (isFresh) {
      this.misses = [...this.misses, miss].sort((a, b) => a.distance - b.distance).slice(0, KEPT_MISSES);
    }
    return miss;
  }

  private keep(packing: Packing): void {
    this.adopt(packing);
    this.recorder.offer(packing);
  }
}
