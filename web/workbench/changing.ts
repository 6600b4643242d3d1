// Changes to a whole table, each of which can be undone.
import { LIMITS } from '../../solver/model/index.ts';
import type { Plan } from '../api/types.ts';
import { type Draft, withRows, withSettings } from '../form/draft.ts';
import { withoutExampleName } from '../form/example.ts';
import { restoreOwnStock, withPlanCut } from '../form/own-stock.ts';
import { setAddress } from './address.ts';
import type { Notice, Workbench } from './workbench.ts';

export const noticeOf = (workbench: Workbench, table: Notice['table'], summary: string): Notice => ({
  summary,
  table,
  warnings: [],
  before: workbench.snapshot,
});

export function clear(workbench: Workbench): void {
  const draft = withSettings(withRows(workbench.state.draft, []), { name: '' });
  workbench.replace({ draft, shown: null, notice: noticeOf(workbench, 'pieces', 'Cleared the table.') });
  setAddress(workbench.snapshot, 'pushState');
}

export function changeStock(workbench: Workbench, draft: Draft, summary: string): void {
  const notice = noticeOf(workbench, 'stock', summary);
  workbench.replace({ draft: withoutExampleName(draft), notice });
}

export function putOffcutsBack(workbench: Workbench, plan: Plan): void {
  const { draft, shown } = workbench.state;
  const next = withPlanCut(draft, plan);
  const isFull = next.stock.length > LIMITS.stockEntries;
  const limit = isFull ? ` It holds ${LIMITS.stockEntries} rows, so smaller offcuts are left out.` : '';
  changeStock(workbench, next, `The stock is now as it will be once this plan is cut.${limit}`);
  workbench.update({ shown: shown && { ...shown, isCut: true } });
  setAddress(workbench.snapshot, 'replaceState');
}

export function undo(workbench: Workbench): void {
  const { notice } = workbench.state;
  if (!notice) return;
  const { ownStock, ...before } = notice.before;
  workbench.replace({ ...before, notice: null });
  restoreOwnStock(ownStock);
  setAddress(workbench.snapshot, 'replaceState');
}
