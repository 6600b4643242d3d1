import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { colourPieces } from '../../formats/colours.ts';
import { chosenMaterial, withRows } from '../form/draft.ts';
import { countCopies, filled, isBlank, materialOf, materialsOf, type PieceRow } from '../form/rows.ts';
import { clear } from '../workbench/changing.ts';
import { chooseMaterial } from '../workbench/solving.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { BandedPiece, BandingDialog, describeBanding } from './banding.tsx';
import { ListMessages, OpenList } from './list-controls.tsx';
import { type Lighting, Table } from './table.tsx';
import type { TableColumn } from './table-columns.tsx';

const SIZES: TableColumn<PieceRow>[] = [
  { name: 'label', width: 11 },
  { name: 'width', width: 7, isNumber: true, hint: 'Along the grain, if the piece may not turn' },
  { name: 'height', width: 7, isNumber: true },
  { name: 'quantity', heading: 'Qty', width: 4.6, isNumber: true, placeholder: '1' },
];
const MATERIAL: TableColumn<PieceRow> = { name: 'material', width: 11, list: 'materials' };

const turning = (allowRotation: boolean): TableColumn<PieceRow> => ({
  name: 'canRotate',
  heading: 'Turn',
  hint: 'Untick to keep the grain: the piece’s width then lies along the sheet’s width',
  width: 5,
  control: (row, edit, attributes) => (
    <input
      type="checkbox"
      checked={row.canRotate ?? allowRotation}
      onChange={({ currentTarget: { checked } }) =>
        edit({ canRotate: checked === allowRotation ? null : checked })
      }
      {...attributes}
    />
  ),
});

const banding = (onOpen: (row: number) => void): TableColumn<PieceRow> => ({
  name: 'edges',
  heading: 'Edges',
  hint: 'Edge banding',
  width: 5.6,
  control: (row, _, attributes) => (
    <button
      type="button"
      class="quiet"
      title={describeBanding(row.edges)}
      onClick={() => onOpen(row.id)}
      {...attributes}
    >
      <BandedPiece edges={row.edges} />
    </button>
  ),
});

/** A smallest sheet is of one material. */
function Materials({ workbench, materials }: { workbench: Workbench; materials: string[] }): VNode {
  const { draft } = workbench.state;
  const chosen = chosenMaterial(draft);
  return (
    <fieldset class="chips" aria-label="Materials">
      {materials.map((material) => (
        <button
          key={material}
          type="button"
          aria-pressed={material === chosen}
          onClick={() => chooseMaterial(workbench, material)}
        >
          {material || 'No material'}{' '}
          <span class="count">{countCopies(draft.rows.filter((row) => materialOf(row) === material))}</span>
        </button>
      ))}
    </fieldset>
  );
}

export function Pieces({ workbench, lighting }: { workbench: Workbench; lighting: Lighting }): VNode {
  const { draft, shown, fault } = workbench.state;
  const { rows } = draft;
  const isPlan = draft.question === 'plan';
  const [bandedId, setBandedId] = useState<number | null>(null);
  const banded = rows.find((row) => row.id === bandedId);
  const materials = useMemo(() => materialsOf(rows), [rows]);
  const chosen = useMemo(() => chosenMaterial(draft), [draft]);
  const colours = useMemo(
    () =>
      new Map(
        shown && colourPieces(shown.input.pieces).map((colour, piece) => [shown.rowIds[piece], colour]),
      ),
    [shown],
  );
  const columns = [
    ...SIZES,
    turning(draft.settings.allowRotation),
    ...(isPlan || materials.some(Boolean) ? [MATERIAL] : []),
    ...(isPlan ? [banding(setBandedId)] : []),
  ];

  /** A new piece is of the material in hand: that of the row above, or of the sheet on show. */
  function change(next: PieceRow[], edited = -1): void {
    const row = next[edited];
    const isStarted = row && edited === rows.length - 1 && !isBlank(row) && !row.material;
    const material = isPlan ? (filled(rows).at(-1)?.material ?? '') : chosen;
    workbench.edit(withRows(draft, isStarted ? next.with(edited, { ...row, material }) : next));
  }

  return (
    <section class="pieces" aria-label="Pieces">
      <div class="heading">
        <h2>Pieces</h2>
        <span class="hint">{countCopies(rows).toLocaleString('en-US')} in all</span>
        <button type="button" class="quiet" onClick={() => clear(workbench)}>
          Clear
        </button>
        <OpenList workbench={workbench} table="pieces" words="Open cut list…" />
      </div>
      <ListMessages workbench={workbench} table="pieces" />
      {!isPlan && materials.length > 1 && <Materials workbench={workbench} materials={materials} />}
      <Table
        name="Pieces"
        rowName="row"
        addWords="Add a piece"
        rows={rows}
        columns={columns}
        colours={colours}
        fault={fault}
        lighting={lighting}
        whyIdle={(row) => (isPlan || materialOf(row) === chosen ? undefined : 'On another material’s sheet')}
        onChange={change}
      />
      <p class="hint">Type, paste from a spreadsheet, or drop a file. Untick Turn to keep the grain.</p>
      <datalist id="materials">
        {materials.filter(Boolean).map((material) => (
          <option key={material} value={material} />
        ))}
      </datalist>
      {banded && (
        <BandingDialog
          row={banded}
          rows={rows}
          onChange={(edges) => change(rows.map((row) => (row === banded ? { ...row, edges } : row)))}
          onClose={() => setBandedId(null)}
        />
      )}
    </section>
  );
}
