import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Sheet } from '../../formats/sheets.ts';
import type { Plan } from '../api/types.ts';
import { Icon } from '../shell/icon.tsx';
import { counted, formatFill, sheetNumbers, sizeWithUnit } from '../wording.ts';
import { Drawing } from './drawing.tsx';
import type { Painting } from './picture.tsx';
import { SawTable } from './saw-table.tsx';
import { Thumbnail } from './thumbnail.tsx';

/** Drawn at once; the rest as they are scrolled to. */
const EAGER = 12;
/** Listed at a time. */
const PAGE = 100;

type Props = { plan: Plan; sheets: Sheet[]; painting: Painting };

function Title({ plan, sheet, index }: { plan: Plan; sheet: Sheet; index: number }): VNode {
  const { stock, fill } = plan.patterns[index];
  const facts = [plan.input.stock[stock].label, sizeWithUnit(sheet, sheet.unit), `${formatFill(fill)} used`];
  return (
    <div class="pattern-title">
      <h2>
        {sheetNumbers(sheet)} {sheet.repeats > 1 && <span class="repeats">cut {sheet.repeats} alike</span>}{' '}
        <span class="material">{sheet.material}</span>
      </h2>
      <p class="hint">{facts.filter(Boolean).join(' · ')}</p>
    </div>
  );
}

function OnePattern({
  plan,
  sheets,
  painting,
  index,
  onBack,
}: Props & { index: number; onBack(): void }): VNode {
  const back = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    back.current?.focus();
    back.current?.scrollIntoView();
  }, []);
  return (
    <div class="one-pattern">
      <div class="heading">
        <button ref={back} type="button" onClick={onBack}>
          <Icon name="back" /> All sheets
        </button>
        <Title plan={plan} sheet={sheets[index]} index={index} />
      </div>
      <Drawing sheet={sheets[index]} painting={painting} />
      <SawTable sheet={sheets[index]} />
    </div>
  );
}

/** Every pattern of a plan, or the one that was opened, with its cuts. */
export function Patterns(props: Props): VNode {
  const { plan, sheets, painting } = props;
  const [opened, setOpened] = useState<{ planId: string; index: number; isOpen: boolean }>();
  const [listed, setListed] = useState(PAGE);
  const opener = useRef<HTMLButtonElement>(null);
  const last = opened?.planId === plan.id ? opened : undefined;
  useLayoutEffect(() => opener.current?.focus(), [opened]);

  if (last?.isOpen)
    return <OnePattern {...props} index={last.index} onBack={() => setOpened({ ...last, isOpen: false })} />;
  if (!sheets.length) return <p class="empty">No piece fits the stock.</p>;
  return (
    <ol class="patterns">
      {sheets.slice(0, listed).map((sheet, index) => (
        <li key={index}>
          <div class="heading">
            <Title plan={plan} sheet={sheet} index={index} />
            <button
              ref={index === last?.index ? opener : undefined}
              type="button"
              class="quiet"
              aria-label={`${sheet.cuts.length ? 'Cuts' : 'Zoom'}, ${sheetNumbers(sheet)}`}
              onClick={() => setOpened({ planId: plan.id, index, isOpen: true })}
            >
              <Icon name="fit" /> {sheet.cuts.length ? 'Cuts' : 'Zoom'}
            </button>
          </div>
          <Thumbnail sheet={sheet} painting={painting} isEager={index < EAGER} />
        </li>
      ))}
      {sheets.length > listed && (
        <li>
          <button type="button" onClick={() => setListed(listed + PAGE)}>
            Show more of {counted(sheets.length, 'pattern')}
          </button>
        </li>
      )}
    </ol>
  );
}
