import type { VNode } from 'preact';
import { SIDES } from '../../formats/plan-wording.ts';
import type { EdgeName } from '../api/types.ts';
import type { PieceRow } from '../form/rows.ts';
import { Dialog } from '../shell/dialog.tsx';

type Edges = PieceRow['edges'];

const EDGE_LABELS: Record<EdgeName, string> = { top: 'Top', bottom: 'Bottom', left: 'Left', right: 'Right' };

const bandedSides = (edges: Edges): EdgeName[] => SIDES.filter((side) => edges[side]?.trim());

export const describeBanding = (edges: Edges): string =>
  bandedSides(edges)
    .map((side) => `${EDGE_LABELS[side]}: ${edges[side]}`)
    .join(', ') || 'No banding';

/** A piece whose banded edges are bold. */
export const BandedPiece = ({ edges, words }: { edges: Edges; words?: string }): VNode => (
  <span class={['banded', ...bandedSides(edges)].join(' ')}>{words}</span>
);

export function BandingDialog(props: {
  row: PieceRow;
  rows: PieceRow[];
  onChange(edges: Edges): void;
  onClose(): void;
}): VNode {
  const { row, onChange } = props;
  const names = [...new Set([row, ...props.rows].flatMap(({ edges }) => Object.values(edges)))].filter(
    Boolean,
  );
  const allRound = (name: string): Edges => Object.fromEntries(SIDES.map((side) => [side, name]));

  /** The dialog stands inside the form, which Enter would solve. */
  function closeOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    props.onClose();
  }

  return (
    <Dialog title={`Banding of ${row.label || 'this piece'}`} onClose={props.onClose}>
      <div class="stack">
        <p class="hint">Name the banding on each edge that gets any. It changes no size.</p>
        <div class="edge-fields">
          {SIDES.map((side) => (
            <label key={side} class="field" style={{ gridArea: side }}>
              {EDGE_LABELS[side]}
              <input
                type="text"
                list="bandings"
                placeholder="none"
                autofocus={side === 'top'}
                value={row.edges[side] ?? ''}
                onInput={(event) => onChange({ ...row.edges, [side]: event.currentTarget.value })}
                onKeyDown={closeOnEnter}
              />
            </label>
          ))}
          <BandedPiece edges={row.edges} words={`${row.width} × ${row.height}`} />
        </div>
        <datalist id="bandings">
          {names.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <div class="buttons">
          <button type="button" onClick={() => onChange(allRound(names[0] ?? 'Banding'))}>
            All four edges
          </button>
          <button type="button" onClick={() => onChange({})}>
            None
          </button>
          <button type="button" class="primary" onClick={props.onClose}>
            Done
          </button>
        </div>
      </div>
    </Dialog>
  );
}
