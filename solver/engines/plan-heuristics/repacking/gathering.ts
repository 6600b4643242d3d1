import { pieceCount } from '../../../instance/instance.ts';
import { rankPlan } from '../../shared/plan-ranking.ts';
import type { PlanRecorder } from '../../shared/plan-recorder.ts';
import type { Context, Turns } from '../context.ts';
import { offer } from '../offer.ts';
import type { Draft } from './draft.ts';
import { excerpt } from './excerpt.ts';
import { Purse } from './purse.ts';
import { Repacker } from './repacker.ts';
import { repackUntil } from './urgency.ts';

/** For each piece of the draft, and in all. */
const ATTEMPT_WORK = { perPiece: 8000, most: 1_500_000 };
/** It ends after so many attempts in a row have failed. */
const PATIENCE = 12;
/** How many more patterns a plan may come to have for a larger offcut. */
const MORE_PATTERNS = 2;

/** Takes pieces off a sheet until the rest lie within a smaller room. */
function shrink(context: Context, draft: Draft, index: number, width: number, height: number): void {
  const sheet = draft.edit(index);
  sheet.width = width;
  sheet.height = height;
  for (draft.measureChanges(); sheet.usedWidth > width || sheet.usedHeight > height; draft.measureChanges()) {
    draft.lift(index, sheet.choose(context.random), sheet.chosenEnd);
  }
  draft.keep();
}

/** Sets a strip of one sheet aside that is larger than `offcut`. False if that sheet has none to give. */
function setAside(context: Context, draft: Draft, offcut: number, failures: number): boolean {
  const { random } = context;
  const index = failures % 3 === 2 ? random.below(draft.sheets.length) : 0;
  const { width, height } = draft.sheets[index];
  const waste = draft.sheets.reduce((sum, sheet) => sum + sheet.width * sheet.height - sheet.area, 0);
  const reach = Math.min(waste, width * height) - offcut;
  // Bold at first, and then by ever smaller steps.
  const wanted = offcut + (reach * random.fraction()) / (1 << failures);
  const isAcross = random.below(2) === 0;
  const depth = Math.floor(wanted / (isAcross ? height : width)) + 1;
  if (reach <= 0 || depth * (isAcross ? height : width) > offcut + reach) return false;
  shrink(context, draft, index, isAcross ? width - depth : width, isAcross ? height : height - depth);
  return true;
}

/** Takes all off a sheet that costs nothing, since less stock is better at equal cost. False if there is none. */
function giveBack({ instance, random }: Context, draft: Draft): boolean {
  const free = [...draft.sheets.keys()].filter(
    (index) => instance.stock[draft.sheets[index].stock].cost === 0,
  );
  if (free.length === 0 || draft.sheets.length === 1) return false;
  const [one, other] = [0, 1].map(() => free[random.below(free.length)]);
  const index = draft.sheets[one].area < draft.sheets[other].area ? one : other;
  draft.lift(index, 0, draft.sheets[index].count);
  draft.keep();
  draft.dropEmptySheets();
  return true;
}

/** Moves pieces off the best plan's emptiest sheet and to one end of it, so that its waste becomes one large offcut. */
export function* gather(context: Context, recorder: PlanRecorder): Turns {
  const { instance } = context;
  const repacker = new Repacker(context);
  const { draft } = repacker;
  const mostPatterns = (recorder.best()?.length ?? 0) + MORE_PATTERNS;
  const attemptWork = Math.min(ATTEMPT_WORK.most, ATTEMPT_WORK.perPiece * pieceCount(instance.kinds));
  for (let failures = 0; failures < PATIENCE; failures++) {
    const plan = recorder.best() ?? [];
    draft.clear();
    const rest = excerpt(context, draft, plan, Math.max(1, mostPatterns - plan.length));
    if (draft.sheets.length === 0) return;
    const { offcut } = rankPlan(instance, [...plan]);
    repacker.weights.set(context.ways.areas);
    let isDone = false;
    if ((failures < PATIENCE / 3 && giveBack(context, draft)) || setAside(context, draft, offcut, failures)) {
      for (const end = context.work + attemptWork; !isDone && context.work < end; yield) {
        isDone = repackUntil(context, repacker, () => draft.waitingCount === 0);
      }
    }
    if (!isDone) continue;
    draft.dropEmptySheets();
    new Purse(context, rest).economize(draft);
    draft.keep();
    offer(context, recorder, [...rest, ...draft.batches()]);
    if (recorder.best() !== plan) failures = Math.max(-1, failures - 3);
  }
}
