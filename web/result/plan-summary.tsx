import type { VNode } from 'preact';
import { assumptionsOf, describeUnplaced, isPriced, purchasesOf } from '../../formats/plan-wording.ts';
import type { Plan } from '../api/types.ts';
import { offcutsOf } from '../form/own-stock.ts';
import { counted, formatArea, formatCost, formatFill, formatRun, headline } from '../wording.ts';
import { Summary } from './summary.tsx';

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

function Purchases({ plan }: { plan: Plan }): VNode {
  return (
    <div>
      <h3>What to buy</h3>
      <ul class="purchases" aria-label="What to buy">
        {purchasesOf(plan).map(({ sheets, material, label, size, cost }, index) => (
          <li key={index}>
            <strong>{sheets.toLocaleString('en-US')} ×</strong>
            <span>
              {[material, label].filter(Boolean).join(', ') || 'Sheet'} <span class="hint">{size}</span>
            </span>
            <span>{cost}</span>
          </li>
        ))}
        {plan.banding.map(({ name, length }) => (
          <li key={name}>
            <strong>{formatRun(length, plan.unit)}</strong>
            <span>
              {name} <span class="hint">edge banding</span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function LeftOut({ plan }: { plan: Plan }): VNode {
  return (
    <div class="notice warning">
      <strong>Left out: {counted(sum(plan.unplaced.map(({ quantity }) => quantity)), 'piece')}</strong>
      <ul aria-label="Left out" tabIndex={plan.unplaced.length > 2 ? 0 : undefined}>
        {describeUnplaced(plan).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

export function PlanSummary({ plan }: { plan: Plan }): VNode {
  const { patterns } = plan;
  const facts = {
    Used: formatFill(plan.fill),
    Pieces: sum(patterns.map(({ repeats, placements }) => repeats * placements.length)).toLocaleString(
      'en-US',
    ),
    ...(isPriced(plan.input)
      ? { Cost: formatCost(plan.cost) }
      : {
          Area: formatArea(
            sum(patterns.map(({ repeats, width, height }) => repeats * width * height)),
            plan.unit,
          ),
        }),
  };
  return (
    <Summary answer={plan} headline={headline(plan)} facts={facts}>
      {plan.unplaced.length > 0 && <LeftOut plan={plan} />}
      {!plan.input.kerf && plan.unit !== 'PX' && (
        <p class="notice warning">
          Nothing is allowed for the blade. If you saw this, enter its width as Kerf.
        </p>
      )}
      {patterns.length > 0 && <Purchases plan={plan} />}
    </Summary>
  );
}

export function Offcuts(props: { plan: Plan; isCut?: boolean; onPutBack(): void }): VNode | null {
  const { plan, isCut } = props;
  const offcuts = offcutsOf(plan);
  const usesCounted = plan.stockUsed.some(({ stock }) => plan.input.stock[stock].quantity !== null);
  if (!offcuts.length && !usesCounted) return null;
  const count = counted(sum(offcuts.map(({ quantity }) => quantity)), 'offcut');
  const area = sum(offcuts.map(({ quantity, width, height }) => quantity * width * height));
  return (
    <div class="stack">
      <h2>
        After cutting{' '}
        <span class="hint">{offcuts.length > 0 && `${count}, ${formatArea(area, plan.unit)}`}</span>
      </h2>
      <button type="button" aria-disabled={isCut} onClick={() => isCut || props.onPutBack()}>
        {isCut
          ? 'Your stock is up to date'
          : offcuts.length
            ? 'Put the offcuts into stock'
            : 'Take the sheets out of stock'}
      </button>
      <p class="hint">
        For your next job.{usesCounted && ' Counted sheets that this plan uses leave the stock.'}
      </p>
    </div>
  );
}

export function Assumptions({ plan }: { plan: Plan }): VNode {
  return (
    <div class="stack">
      <h2>This plan assumes</h2>
      <dl class="terms">
        {assumptionsOf(plan).map(([topic, words]) => (
          <div key={topic}>
            <dt>{topic}</dt>
            <dd>{words}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
