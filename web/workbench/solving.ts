import { ApiError, messageOf } from '../api/client.ts';
import { solveInput } from '../api/operations.ts';
import { type Answer, isPlan, type Question } from '../api/types.ts';
import type { Draft } from '../form/draft.ts';
import { EXAMPLES, isUntouchedExample, withoutExampleName } from '../form/example.ts';
import { locateFault } from '../form/faults.ts';
import { readDraft } from '../form/read-draft.ts';
import { filled } from '../form/rows.ts';
import { isSame } from '../same.ts';
import { setAddress } from './address.ts';
import type { Workbench } from './workbench.ts';

/** Resolves to whether there is a new answer on show. */
export async function solve(workbench: Workbench, given: Draft): Promise<boolean> {
  const draft = withoutExampleName(given);
  const asked = readDraft(draft);
  // An answer to another question, list or material must not stand under this one's error.
  const last = workbench.state.shown;
  const isRelated =
    last &&
    isPlan(last.answer) === (draft.question === 'plan') &&
    ('fault' in asked
      ? draft.material === workbench.state.draft.material
      : sharesAny(asked.rowIds, last.rowIds));
  workbench.replace({ draft, shown: isRelated ? last : null, fault: 'fault' in asked ? asked.fault : null });
  if (!('fault' in asked)) {
    const answer = await workbench.run(
      'Solving',
      () => solveInput(asked.input, asked.options),
      (error) => ({
        fault: locateFault(error instanceof ApiError ? error : { message: messageOf(error) }, asked),
      }),
    );
    if (answer) {
      workbench.update({ shown: { ...asked, answer } });
      setAddress(workbench.snapshot, 'pushState');
      return true;
    }
  }
  if (!workbench.state.shown && workbench.state.fault) setAddress(workbench.snapshot, 'pushState');
  return false;
}

function sharesAny(ids: number[], others: number[]): boolean {
  const known = new Set(others);
  return ids.some((id) => known.has(id));
}

export function chooseQuestion(workbench: Workbench, question: Question): void {
  const { draft } = workbench.state;
  const next = isUntouchedExample(draft) ? EXAMPLES[question] : { ...draft, question };
  if (filled(next.rows).length) solve(workbench, next);
  else workbench.replace({ draft: next, shown: null });
}

export const chooseMaterial = (workbench: Workbench, material: string): Promise<boolean> =>
  solve(workbench, { ...workbench.state.draft, material });

/** Less is better: the area left out, then the cost or the sheet's area. */
export function rankOf(answer: Answer): [unplaced: number, cost: number] {
  if (!isPlan(answer)) return [0, answer.area];
  const areas = answer.unplaced.map(({ piece, quantity }) => {
    const { width, height } = answer.input.pieces[piece];
    return quantity * width * height;
  });
  return [areas.reduce((sum, area) => sum + area, 0), answer.cost];
}

/** Shows a job's answer, if it is to the question on show or to the one that found none, and is no worse. */
export function improve(workbench: Workbench, answer: Answer): void {
  const { draft, shown, activity } = workbench.state;
  if (shown && isSame(answer.input, shown.answer.input)) {
    const [[unplaced, cost], [shownUnplaced, shownCost]] = [rankOf(answer), rankOf(shown.answer)];
    if (shown.isCut || (unplaced - shownUnplaced || cost - shownCost) > 0) return;
    workbench.update({ shown: { ...shown, answer } });
    setAddress(workbench.snapshot, 'replaceState');
    return;
  }
  const asked = readDraft(draft);
  if ('fault' in asked || activity || !isSame(answer.input, asked.input)) return;
  workbench.update({ shown: { ...asked, answer }, fault: null });
  setAddress(workbench.snapshot, 'pushState');
}
