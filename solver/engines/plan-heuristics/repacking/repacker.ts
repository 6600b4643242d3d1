// Ruin and recreate (after Gardeyn and Wauters 2022): take some parts off some sheets, put the waiting
// pieces back where they fit best, and keep the result if what still waits weighs little enough.

import { type Context, MS } from '../context.ts';
import { type Sheet, SPACE, SPACE_HEIGHT, SPACE_WIDTH } from '../sheets/sheet.ts';
import { Draft } from './draft.ts';
import { FIT_RULES, placeWell } from './fitter.ts';
import type { Purse } from './purse.ts';

/** Each piece takes longer the more there are on its sheet. After this much, the rest go on waiting. */
const MOST_STEP_WORK = 10 * MS;
const MOST_LIFTS = 5;
/** Chances: to stay on a sheet, to favour an emptier one, to change its stock. */
const STAY = 0.3;
const EMPTIER = 0.5;
const RESTOCK = 0.4;
/** The shares of the steps that take the heaviest pieces first, and the longest. The rest take the densest. */
const HEAVIEST = 0.42;
const LONGEST = 0.42;
/** Hardly any step gains more than this share of a full sheet's reward. */
const TIDY_REACH = 0.3;

export class Repacker {
  readonly draft: Draft;
  /** What it costs to leave a copy of each kind waiting. */
  readonly weights: Float64Array;
  /** What a full sheet earns for each of its cells. The reward goes by the square of the fill, so waste gathers. */
  tidiness = 0;
  /** Without one, the draft keeps its sheets. */
  purse: Purse | undefined;
  private readonly context: Context;
  private readonly queue: Int32Array;
  private readonly keys: Float64Array;

  constructor(context: Context) {
    const count = context.instance.kinds.length;
    this.context = context;
    this.draft = new Draft(context);
    this.weights = new Float64Array(count);
    this.queue = new Int32Array(count);
    this.keys = new Float64Array(count);
  }

  /** Keeps a change that makes things worse by no more than `tolerance`, and says whether it did. */
  step(tolerance: number): boolean {
    const { draft, purse } = this;
    const limit = draft.weigh(this.weights) + tolerance;
    const rewardBefore = this.reward();
    const reach = draft.sheets.length > 0 ? TIDY_REACH * draft.sheets[0].width * draft.sheets[0].height : 0;
    this.ruin();
    const weight = this.recreate(limit + this.tidiness * reach);
    const isKept = weight === 0 || (weight < Infinity && weight - (this.reward() - rewardBefore) <= limit);
    if (isKept) {
      draft.keep();
      if (purse) draft.dropEmptySheets();
    } else draft.undo();
    this.context.work += 40 + 2 * draft.waitingCount + 2 * draft.sheets.length;
    return isKept;
  }

  /** Places what it can of the waiting pieces, and moves none. */
  topUp(): void {
    this.recreate(Infinity);
    this.draft.keep();
  }

  private reward(): number {
    if (this.tidiness === 0) return 0;
    let reward = 0;
    for (const { area, width, height } of this.draft.sheets) reward += (area * area) / (width * height);
    return this.tidiness * reward;
  }

  private ruin(): void {
    const { draft, purse } = this;
    const { random } = this.context;
    const { sheets } = draft;
    if (sheets.length === 0) return;
    let index = -1;
    for (let lifts = 1 + random.below(MOST_LIFTS) + Number(sheets.length > 1); lifts > 0; lifts--) {
      if (index < 0 || random.fraction() >= STAY) {
        index = random.below(sheets.length);
        const other = random.below(sheets.length);
        if (random.fraction() < EMPTIER && wasteOf(sheets[other]) > wasteOf(sheets[index])) index = other;
      }
      if (sheets[index].count === 0) continue;
      const sheet = draft.edit(index);
      draft.lift(index, sheet.choose(random), sheet.chosenEnd);
    }
    draft.measureChanges();
    if (purse?.hasChoice && random.fraction() < RESTOCK) purse.restock(draft, index);
  }

  /** Returns the weight that is left waiting, or Infinity once that passes the limit. */
  private recreate(limit: number): number {
    const { context, draft, queue, keys, weights, purse } = this;
    const { random, ways } = context;
    const { left, waiting, sheets } = draft;
    const noise = random.fraction();
    const order = random.fraction();
    const rule = random.below(FIT_RULES);
    let canBuy = purse?.canBuy(draft) ?? false;
    let weight = 0;
    let queued = 0;
    for (let i = 0; i < draft.waitingCount; i++) {
      const kind = waiting[i];
      if (!canBuy && sheets.length === 1 && !this.hasSpace(sheets[0], kind)) {
        weight += left[kind] * weights[kind];
        continue;
      }
      const length = ways.widths[2 * kind] + ways.heights[2 * kind];
      const size = order < HEAVIEST ? ways.areas[kind] : order < HEAVIEST + LONGEST ? length * length : 1;
      const key = (weights[kind] / ways.areas[kind]) * size * (1 + noise * random.fraction());
      let at = queued++;
      for (; at > 0 && keys[at - 1] < key; at--) {
        keys[at] = keys[at - 1];
        queue[at] = queue[at - 1];
      }
      keys[at] = key;
      queue[at] = kind;
    }
    context.work += 2 * draft.waitingCount + 4 * queued + ((queued * queued) >> 4);
    const end = context.work + MOST_STEP_WORK;
    for (let i = 0; i < queued && weight <= limit; i++) {
      const kind = queue[i];
      while (left[kind] > 0 && context.work < end) {
        if (placeWell(context, draft, kind, rule)) continue;
        if (!canBuy || !purse?.buy(draft, kind)) break;
        canBuy = purse.canBuy(draft);
      }
      weight += left[kind] * weights[kind];
    }
    return weight <= limit ? weight : Infinity;
  }

  private hasSpace({ spaces, spacesEnd }: Sheet, kind: number): boolean {
    for (let space = 0; space < spacesEnd; space += SPACE) {
      if (this.context.ways.fits(kind, spaces[space + SPACE_WIDTH], spaces[space + SPACE_HEIGHT]))
        return true;
    }
    return false;
  }
}

const wasteOf = ({ width, height, area }: Sheet): number => width * height - area;
