import { messageOf } from '../api/client.ts';
import { getAnswer } from '../api/operations.ts';
import { type Answer, isPlan } from '../api/types.ts';
import type { Draft } from '../form/draft.ts';
import { draftOf } from '../form/draft-of.ts';
import { EXAMPLES, isUntouchedExample } from '../form/example.ts';
import { besideOwnStock, returningDraft } from '../form/own-stock.ts';
import { readDraft } from '../form/read-draft.ts';
import { filled, materialsOf } from '../form/rows.ts';
import { currentLink, type Link } from '../link.ts';
import { isSame } from '../same.ts';
import { formOfEntry } from './address.ts';
import { noticeOf } from './changing.ts';
import type { KeptForm } from './kept-form.ts';
import { solve } from './solving.ts';
import { isAnswered, type Notice, type Workbench } from './workbench.ts';

/** The example for a newcomer, and their own stock for someone who has kept one. */
export const firstDraft = (): Draft => returningDraft() ?? EXAMPLES.plan;

/** A notice for replacing the form with `next`, if that loses something that no stored answer holds. */
function lossNotice(workbench: Workbench, next: Draft, summary: string): Notice | null {
  const { draft, shown } = workbench.state;
  const isAllAsked = (shown && isPlan(shown.answer)) || materialsOf(draft.rows).length === 1;
  const isStored = isUntouchedExample(draft) || (isAllAsked && isAnswered(workbench.state));
  const isKept = isStored || !filled(draft.rows).length || isSame(draft.rows, next.rows);
  return isKept ? null : noticeOf(workbench, 'pieces', summary);
}

const fetchAnswer = (workbench: Workbench, link: Link): Promise<Answer | null> =>
  workbench.run(
    'Opening',
    () => getAnswer(link),
    (error) => ({ fault: { message: messageOf(error) } }),
  );

async function openStart(workbench: Workbench, kept: KeptForm | null): Promise<void> {
  const draft = kept?.draft ?? firstDraft();
  workbench.replace({ draft, shown: null, notice: lossNotice(workbench, draft, 'Your table was replaced.') });
  if (isUntouchedExample(draft)) await solve(workbench, draft);
}

/** Shows what the address names, with the form that was kept for it, or else with the answer's own input. */
export async function followAddress(workbench: Workbench, kept = formOfEntry()): Promise<void> {
  const link = currentLink();
  if (!link) return openStart(workbench, kept);
  const answer = await fetchAnswer(workbench, link);
  if (!answer) return;
  const draft = kept?.question ? kept.draft : besideOwnStock(draftOf(answer.input));
  const asked = kept?.question ?? readDraft(draft);
  if ('fault' in asked) return workbench.update({ draft, shown: null, fault: asked.fault });
  const notice = lossNotice(workbench, draft, `The ${link.question} that you opened replaced your table.`);
  workbench.update({ draft, shown: { ...asked, answer }, notice });
}
