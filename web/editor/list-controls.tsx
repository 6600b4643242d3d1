// What the two tables share around them: opening a file, and saying what came of it.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Unit } from '../api/types.ts';
import { type Draft, withOptionsOf } from '../form/draft.ts';
import { IconButton } from '../shell/icon.tsx';
import { UNIT_NAMES } from '../wording.ts';
import { undo } from '../workbench/changing.ts';
import { importList, rereadList } from '../workbench/importing.ts';
import { solve } from '../workbench/solving.ts';
import type { Incoming, Notice, Workbench } from '../workbench/workbench.ts';
import { FaultMessage } from './fault-message.tsx';

type Props = { workbench: Workbench; table: Notice['table'] };

export function OpenList({ workbench, table, words }: Props & { words: string }): VNode {
  const filePicker = useRef<HTMLInputElement>(null);

  function open(picker: HTMLInputElement): void {
    if (picker.files?.[0]) importList(workbench, picker.files[0], { table });
    // Otherwise the same file, mended and chosen again, would raise no event.
    picker.value = '';
  }

  return (
    <>
      <button type="button" onClick={() => filePicker.current?.click()}>
        {words}
      </button>
      <input
        ref={filePicker}
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        hidden
        onChange={(event) => open(event.currentTarget)}
      />
    </>
  );
}

const LIST_UNITS: Partial<Record<Unit, string>> = { MM: 'mm', CM: 'cm', IN: 'inches' };

function AssumedUnit({
  workbench,
  list,
  unit,
}: {
  workbench: Workbench;
  list: Incoming;
  unit: Unit | '';
}): VNode {
  const others = (Object.keys(LIST_UNITS) as Unit[]).filter((other) => other !== unit);
  return (
    <p class="assumed">
      It names no unit{unit && `, and was read in ${LIST_UNITS[unit] ?? UNIT_NAMES[unit]}`}.{' '}
      {others.map((other) => (
        <button
          key={other}
          type="button"
          class="link"
          onClick={() => rereadList(workbench, { ...list, unit: other })}
        >
          Read in {LIST_UNITS[other]}
        </button>
      ))}
    </p>
  );
}

function ChangeNotice({ notice, workbench }: { notice: Notice; workbench: Workbench }): VNode {
  const { summary, warnings, instead, list, assumedUnit } = notice;

  function takeInstead(draft: Draft): void {
    workbench.update({
      notice: { ...notice, summary: 'Done.', warnings: [], instead: undefined, list: undefined },
    });
    solve(workbench, withOptionsOf(draft, workbench.state.draft));
  }

  return (
    <div class={warnings.length ? 'notice warning' : 'notice'} role="status">
      <p>
        {summary}{' '}
        <button type="button" class="link" onClick={() => undo(workbench)}>
          Undo
        </button>{' '}
        {list && list.tables.length > 0 && (
          <button type="button" class="link" onClick={() => workbench.update({ naming: list })}>
            Check the columns
          </button>
        )}{' '}
        {instead && (
          <button type="button" class="link" onClick={() => takeInstead(instead.draft)}>
            {instead.words}
          </button>
        )}
      </p>
      <IconButton icon="close" label="Dismiss" onClick={() => workbench.update({ notice: null })} />
      {list && assumedUnit !== undefined && (
        <AssumedUnit workbench={workbench} list={list} unit={assumedUnit} />
      )}
      {warnings.length > 0 && (
        <ul aria-label="Warnings" tabIndex={warnings.length > 2 ? 0 : undefined}>
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function ListMessages({ workbench, table }: Props): VNode {
  const { notice, fault } = workbench.state;
  return (
    <>
      {notice?.table === table && <ChangeNotice notice={notice} workbench={workbench} />}
      {fault?.section === table && <FaultMessage fault={fault} />}
    </>
  );
}
