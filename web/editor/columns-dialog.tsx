import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnChoice, ColumnRole, ListTable } from '../api/types.ts';
import { Dialog } from '../shell/dialog.tsx';
import { rereadList } from '../workbench/importing.ts';
import type { Incoming, Workbench } from '../workbench/workbench.ts';

const ROLE_NAMES: Record<ColumnRole, string> = {
  IGNORED: 'Not used',
  LABEL: 'Label',
  LENGTH: 'Length',
  WIDTH: 'Width',
  HEIGHT: 'Height',
  SIZE: 'Size (720 × 560)',
  THICKNESS: 'Thickness',
  QUANTITY: 'Quantity',
  MATERIAL: 'Material',
  GRAIN: 'Grain',
  CAN_ROTATE: 'May turn',
  EDGE_TOP: 'Top edge',
  EDGE_BOTTOM: 'Bottom edge',
  EDGE_LEFT: 'Left edge',
  EDGE_RIGHT: 'Right edge',
  EDGES: 'All edges',
  COST: 'Price',
  UNIT: 'Unit',
  KIND: 'Piece or stock',
  ENABLED: 'Included',
};

const KIND_NAMES: Record<ListTable['kind'], string> = {
  PIECES: 'Pieces',
  STOCK: 'Stock',
  LEFT_OUT: 'Left out',
};

function Preview(props: { table: ListTable; onChoose(column: number, role: ColumnRole): void }): VNode {
  const { kind, title, row, columns } = props.table;
  const depth = Math.max(0, ...columns.map(({ samples }) => samples.length));
  return (
    <div class="stack">
      <h3>
        {KIND_NAMES[kind]} <span class="hint">{[title, `from row ${row}`].filter(Boolean).join(', ')}</span>
      </h3>
      <div class="preview">
        <table>
          <thead>
            <tr>
              {columns.map(({ number, heading, role }) => (
                <th key={number} class={role === 'IGNORED' ? 'unused' : undefined}>
                  <select
                    aria-label={`Column ${number}${heading ? `, ${heading}` : ''}`}
                    value={role}
                    onChange={(event) => props.onChoose(number, event.currentTarget.value as ColumnRole)}
                  >
                    {Object.entries(ROLE_NAMES).map(([value, name]) => (
                      <option key={value} value={value}>
                        {name}
                      </option>
                    ))}
                  </select>
                  {heading ?? `Column ${number}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: depth }, (_, line) => (
              <tr key={line}>
                {columns.map(({ number, role, samples }) => (
                  <td key={number} class={role === 'IGNORED' ? 'unused' : undefined}>
                    {samples[line]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

/** The first rows of each table in a list, with a choice above each column. */
export function ColumnsDialog({ workbench, list }: { workbench: Workbench; list: Incoming }): VNode {
  const [tables, setTables] = useState(list.tables);
  const [changed, setChanged] = useState(new Set(list.source.columns?.map(({ table }) => table)));

  /** A role is taken from the column that had it. */
  function choose(index: number, number: number, role: ColumnRole): void {
    const columns = tables[index].columns.map((column) => {
      if (column.number === number) return { ...column, role };
      return column.role === role ? { ...column, role: 'IGNORED' as const } : column;
    });
    setTables(tables.with(index, { ...tables[index], columns }));
    setChanged(new Set(changed).add(index));
  }

  /** Names every column of a changed table, so that what is read is what was shown. */
  function read(): void {
    const columns = tables.flatMap((table, index): ColumnChoice[] =>
      changed.has(index)
        ? table.columns.map(({ number, role }) => ({ table: index, column: String(number), role }))
        : [],
    );
    rereadList(workbench, { ...list, source: { ...list.source, columns } });
  }

  return (
    <Dialog
      title={`Columns of ${list.fileName ?? 'the pasted text'}`}
      isWide
      onClose={() => workbench.update({ naming: null })}
    >
      <div class="stack">
        {list.refusal && (
          <p class="error" role="alert">
            {list.refusal}
          </p>
        )}
        <p class="hint">
          Say above each column what it holds. Two must be sides, such as Length and Width. The grain runs
          along Length.
        </p>
        {tables.map((table, index) => (
          <Preview key={index} table={table} onChoose={(number, role) => choose(index, number, role)} />
        ))}
        <div class="buttons">
          <button type="button" class="primary" onClick={read}>
            Read the list
          </button>
        </div>
      </div>
    </Dialog>
  );
}
