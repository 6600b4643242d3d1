import type { ComponentChildren, VNode } from 'preact';
import { type Answer, isPlan, type Layout } from '../api/types.ts';
import { Icon } from '../shell/icon.tsx';
import {
  formatArea,
  formatDuration,
  formatFill,
  formatSize,
  METHOD_NAMES,
  UNIT_NAMES,
  verdict,
} from '../wording.ts';

interface SummaryProps {
  answer: Answer;
  headline: ComponentChildren;
  facts: Record<string, string>;
  children?: ComponentChildren;
}

/** What every answer starts with. */
export function Summary({ answer, headline, facts, children }: SummaryProps): VNode {
  const isProven = answer.status === 'OPTIMAL';
  return (
    <div class="summary stack">
      <div>
        <h2>{answer.name ?? (isPlan(answer) ? 'Plan' : 'Sheet')}</h2>
        <p class="headline">{headline}</p>
      </div>
      <p class={isProven ? 'verdict proven' : 'verdict'}>
        {isProven && <Icon name="check" />}
        {verdict(answer)}
      </p>
      <dl class="facts">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {children}
      {answer.warnings.map((warning) => (
        <p key={warning} class="notice warning">
          {warning}
        </p>
      ))}
    </div>
  );
}

export function LayoutSummary({ layout }: { layout: Layout }): VNode {
  const { unit } = layout;
  const facts = {
    Fill: formatFill(layout.fill),
    Area: formatArea(layout.area, unit),
    Pieces: layout.placements.length.toLocaleString('en-US'),
    ...(layout.input.guillotine && { Cuts: layout.cuts.length.toLocaleString('en-US') }),
  };
  const headline = (
    <>
      {formatSize(layout, unit)} {unit && <small>{UNIT_NAMES[unit]}</small>}
    </>
  );
  return (
    <Summary answer={layout} headline={headline} facts={facts}>
      <p class="hint">
        {METHOD_NAMES[layout.method]}, {formatDuration(layout.solveMs)}
        {layout.cached && ', stored earlier'}
      </p>
    </Summary>
  );
}
