import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { sawSteps } from '../../formats/saw/steps.ts';
import { SAW_HEADINGS, sawHints, sawRows } from '../../formats/saw/table.ts';
import type { Sheet } from '../../formats/sheets.ts';

const MOST_ROWS = 200;

/** The same steps as in the PDF. */
export function SawTable({ sheet }: { sheet: Sheet }): VNode | null {
  const steps = useMemo(() => sawSteps(sheet, sheet.kerf), [sheet]);
  const rows = useMemo(() => sawRows(steps, sheet.unit), [steps]);
  if (!rows.length) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keys must reach it
    <section class="saw" aria-label="Steps at the saw" tabIndex={0}>
      <p class="hint">{sawHints(steps).join(' ')}</p>
      <table>
        <thead>
          <tr>
            {SAW_HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((cells, row) => (
            <tr key={row}>
              {cells.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p class="hint">The PDF has the remaining steps.</p>}
    </section>
  );
}
