import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Canvas } from './drawing/canvas.tsx';
import { Editor } from './editor/editor.tsx';
import { useIncomingList } from './editor/use-incoming-list.ts';
import { Result } from './result/result.tsx';
import { useSearch } from './result/use-search.ts';
import { Header } from './shell/header.tsx';
import { headline, verdict } from './wording.ts';
import { importList } from './workbench/importing.ts';
import { improve } from './workbench/solving.ts';
import { useWorkbench } from './workbench/use-workbench.ts';
import { isAnswered } from './workbench/workbench.ts';

export function App(): VNode {
  const workbench = useWorkbench();
  const { draft, shown, activity } = workbench.state;
  const answer = shown?.answer;
  const isStale = useMemo(() => shown !== null && !isAnswered({ draft, shown }), [draft, shown]);
  const search = useSearch((better) => improve(workbench, better));
  const isFileHovering = useIncomingList((list, to) => importList(workbench, list, to));
  /** The row under the pointer lights its pieces; failing that, the row last focused or picked does. */
  const [hoveredRow, onHover] = useState<number | null>(null);
  const [selectedRow, onSelect] = useState<number | null>(null);
  const lighting = { litRow: hoveredRow ?? selectedRow, selectedRow, onHover, onSelect };

  useEffect(() => {
    document.title = answer ? `${answer.name ?? headline(answer)} · assortment` : 'assortment';
    onSelect(null);
  }, [answer]);

  return (
    <>
      <Header shownId={answer?.id} />
      <main class={draft.question}>
        <Editor workbench={workbench} search={search} lighting={lighting} />
        <Result workbench={workbench} search={search} isStale={isStale} />
        <Canvas state={workbench.state} isStale={isStale} lighting={lighting} />
      </main>
      <p class="unseen" role="status">
        {activity ?? (answer && `${headline(answer)}. ${verdict(answer)}`)}
      </p>
      {isFileHovering && <p class="drop-target">Drop a cut list: CSV, TSV or xlsx</p>}
    </>
  );
}
