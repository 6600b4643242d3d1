import type { VNode } from 'preact';
import type { Question } from '../api/types.ts';
import type { Search } from '../result/use-search.ts';
import { QUESTION_NAMES } from '../wording.ts';
import { chooseQuestion, solve } from '../workbench/solving.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { ColumnsDialog } from './columns-dialog.tsx';
import { FaultMessage, Remedy, useRevealedFault } from './fault-message.tsx';
import { Options } from './options.tsx';
import { Pieces } from './pieces.tsx';
import { Remedies } from './remedies.tsx';
import { Stock } from './stock.tsx';
import type { Lighting } from './table.tsx';

const PURPOSES: Record<Question, string> = {
  plan: 'How many boards do I need, and how do I cut them?',
  layout: 'What is the smallest single sheet that holds the pieces?',
};

function Questions({ workbench }: { workbench: Workbench }): VNode {
  return (
    <fieldset class="questions" aria-label="Question">
      {(['plan', 'layout'] as const).map((question) => (
        <label key={question} title={PURPOSES[question]}>
          <input
            type="radio"
            name="question"
            checked={question === workbench.state.draft.question}
            onChange={() => chooseQuestion(workbench, question)}
          />
          {QUESTION_NAMES[question]}
        </label>
      ))}
    </fieldset>
  );
}

export function Editor(props: { workbench: Workbench; search: Search; lighting: Lighting }): VNode {
  const { workbench } = props;
  const { draft, fault, naming } = workbench.state;
  useRevealedFault(fault);

  function submit(event: Event): void {
    event.preventDefault();
    solve(workbench, draft);
  }

  return (
    <form
      class="editor"
      aria-label="Pieces and options"
      autocomplete="off"
      onSubmit={submit}
      onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
    >
      <Remedy.Provider value={<Remedies workbench={workbench} search={props.search} />}>
        <div class="editor-actions">
          <Questions workbench={workbench} />
          <button
            type="submit"
            class="primary"
            title="Ctrl+Enter"
            aria-keyshortcuts="Control+Enter Meta+Enter"
          >
            Solve
          </button>
        </div>
        <div class="editor-fields">
          {fault && !fault.setting && !fault.row && !fault.section && <FaultMessage fault={fault} />}
          <Pieces workbench={workbench} lighting={props.lighting} />
          {draft.question === 'plan' && <Stock workbench={workbench} />}
          <Options draft={draft} fault={fault} onChange={(next) => workbench.edit(next)} />
        </div>
      </Remedy.Provider>
      {naming && <ColumnsDialog workbench={workbench} list={naming} />}
    </form>
  );
}
