import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { boardRow, commonBoards } from '../form/boards.ts';
import { withEditedStock } from '../form/draft.ts';
import { matchedStock } from '../form/match-stock.ts';
import { hasOwnStock, withOwnStock } from '../form/own-stock.ts';
import { filled, materialsOf, type StockRow } from '../form/rows.ts';
import { Icon } from '../shell/icon.tsx';
import { changeStock } from '../workbench/changing.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { ListMessages, OpenList } from './list-controls.tsx';
import { Table } from './table.tsx';
import type { TableColumn } from './table-columns.tsx';

const columnsWith = (margin: string): TableColumn<StockRow>[] => [
  { name: 'label', width: 11, placeholder: 'Sheet' },
  { name: 'width', width: 7, isNumber: true, hint: 'Along the grain' },
  { name: 'height', width: 7, isNumber: true },
  {
    name: 'quantity',
    heading: 'Qty',
    width: 5,
    isNumber: true,
    placeholder: 'any',
    hint: 'How many you have',
  },
  { name: 'cost', width: 6, isNumber: true, hint: 'Of one sheet. Without prices, the least area is bought' },
  { name: 'material', width: 11, list: 'materials', placeholder: 'any' },
  {
    name: 'margins',
    width: 7,
    isNumber: true,
    placeholder: margin || '0',
    hint: 'Trimmed from each side. One length, or four: left; right; bottom; top',
  },
];

const SOURCES = { usual: 'to cut from', own: 'kept for your next visit', job: 'for this job only' };

/** Stock that came with a link or a list does not overwrite the user's own. */
function JobStock({ workbench }: { workbench: Workbench }): VNode {
  const { draft } = workbench.state;
  const keep = (): void =>
    changeStock(workbench, { ...draft, stockSource: 'own' }, 'This is now your stock.');
  const restore = (): void => changeStock(workbench, withOwnStock(draft), 'Your own stock is back.');
  return (
    <p class="hint">
      <button type="button" class="link" onClick={keep}>
        Keep as my stock
      </button>{' '}
      {hasOwnStock() && (
        <button type="button" class="link" onClick={restore}>
          Use my own stock instead
        </button>
      )}
    </p>
  );
}

export function Stock({ workbench }: { workbench: Workbench }): VNode {
  const { draft, fault } = workbench.state;
  const { unit, margin } = draft.settings;
  const materials = useMemo(() => materialsOf(draft.rows), [draft.rows]);
  const change = (stock: StockRow[]): void => workbench.edit(withEditedStock(draft, stock));
  // The board that the page suggested gives way to the first that is chosen.
  const earlier = draft.stockSource === 'usual' ? [] : filled(draft.stock);
  const servesAny = (row: StockRow): boolean =>
    !materials.length || matchedStock([row], materials, unit).length > 0;

  return (
    <section class="stock" aria-label="Stock">
      <div class="heading">
        <h2>Stock</h2>
        <span class="hint">{SOURCES[draft.stockSource]}</span>
        <OpenList workbench={workbench} table="stock" words="Open stock list…" />
      </div>
      <ListMessages workbench={workbench} table="stock" />
      <Table
        name="Stock"
        rowName="stock"
        addWords="Add a sheet"
        rows={draft.stock}
        columns={columnsWith(margin)}
        fault={fault}
        whyIdle={(row) =>
          servesAny(row) ? undefined : 'Not used: name one of the pieces’ materials, with its thickness'
        }
        onChange={change}
      />
      <fieldset class="chips" aria-label="Common boards">
        {commonBoards(unit).map((board) => (
          <button
            key={board.name}
            type="button"
            aria-label={`Add ${board.name}`}
            onClick={() => change([...earlier, boardRow(board, unit)])}
          >
            <Icon name="plus" /> {board.name}
          </button>
        ))}
      </fieldset>
      {draft.stockSource === 'job' && <JobStock workbench={workbench} />}
    </section>
  );
}
