import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { colourPieces } from '../../formats/colours.ts';
import { isPlan } from '../api/types.ts';
import type { Lighting } from '../editor/table.tsx';
import type { Shown, State } from '../workbench/workbench.ts';
import { Drawing } from './drawing.tsx';
import { Patterns } from './patterns.tsx';
import type { Painting } from './picture.tsx';
import { drawnSheets } from './sheets.ts';

function Sheets({ shown: { answer, rowIds }, lighting }: { shown: Shown; lighting: Lighting }): VNode {
  const sheets = useMemo(() => drawnSheets(answer), [answer]);
  const colours = useMemo(() => colourPieces(answer.input.pieces), [answer]);
  const rowOf = (piece: number | null): number | null => (piece === null ? null : rowIds[piece]);
  const painting: Painting = {
    colours,
    litPiece: lighting.litRow === null ? -1 : rowIds.indexOf(lighting.litRow),
    onHover: (piece) => lighting.onHover(rowOf(piece)),
    onPick: (piece) => lighting.onSelect(rowOf(piece)),
  };
  if (isPlan(answer)) return <Patterns plan={answer} sheets={sheets} painting={painting} />;
  return <Drawing sheet={sheets[0]} painting={painting} />;
}

export function Canvas(props: { state: State; isStale: boolean; lighting: Lighting }): VNode {
  const { draft, shown, activity, fault } = props.state;
  const waiting = fault
    ? 'Nothing to show: see the message in the form.'
    : `The ${draft.question} appears here. Enter your pieces, and choose Solve.`;
  return (
    <section class="canvas" aria-label="Drawing" aria-busy={activity !== null}>
      {shown && <Sheets shown={shown} lighting={props.lighting} />}
      {!shown && !activity && <p class="empty">{waiting}</p>}
      {activity && <p class="banner busy">{activity}…</p>}
      {!activity && props.isStale && <p class="banner stale">Out of date: the form has changed</p>}
    </section>
  );
}
