import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { isPlan } from '../api/types.ts';
import { withSettings } from '../form/draft.ts';
import { isUntouchedExample } from '../form/example.ts';
import { putOffcutsBack } from '../workbench/changing.ts';
import { solve } from '../workbench/solving.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { Downloads } from './downloads.tsx';
import { Assumptions, Offcuts, PlanSummary } from './plan-summary.tsx';
import { SearchLonger } from './search-longer.tsx';
import { Share } from './share.tsx';
import { Stages } from './stages.tsx';
import { LayoutSummary } from './summary.tsx';
import { UsableShape } from './usable-shape.tsx';
import type { Search } from './use-search.ts';

export function Result(props: { workbench: Workbench; search: Search; isStale: boolean }): VNode {
  const { workbench, search, isStale } = props;
  const { draft, shown, notice } = workbench.state;
  const plan = shown && isPlan(shown.answer) ? shown.answer : null;
  const layout = shown && !isPlan(shown.answer) ? shown.answer : null;
  const section = useRef<HTMLElement>(null);

  const seenNotice = useRef(notice);

  // On a phone the result is below the form, out of sight. A new notice is to be read first.
  useEffect(() => {
    if (!shown) return;
    const hasNews = notice && notice !== seenNotice.current;
    seenNotice.current = notice;
    if (!hasNews && !isUntouchedExample(draft)) section.current?.firstElementChild?.scrollIntoView();
  }, [shown?.rowIds]);

  return (
    <section class={isStale ? 'result stale' : 'result'} aria-label="Result" ref={section}>
      {plan && <PlanSummary plan={plan} />}
      {layout && <LayoutSummary layout={layout} />}
      {shown && layout && !isStale && (
        <UsableShape
          layout={layout}
          options={shown.options}
          onLimit={(ratio) => solve(workbench, withSettings(draft, { maxAspectRatio: String(ratio) }))}
        />
      )}
      <SearchLonger search={search} shown={shown} />
      {layout && <Stages layout={layout} />}
      {shown && <Downloads answer={shown.answer} isStale={isStale} />}
      {plan && <Offcuts plan={plan} isCut={shown?.isCut} onPutBack={() => putOffcutsBack(workbench, plan)} />}
      {plan && <Assumptions plan={plan} />}
      {shown && <Share shown={shown} />}
    </section>
  );
}
