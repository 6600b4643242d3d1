import {
  assumptionsOf,
  describePlan,
  describeUnplaced,
  isPriced,
  type PlanWithInput,
  purchasesOf,
  verdictOf,
} from '../plan-wording.ts';
import { headingOf } from '../sheets.ts';
import { counted, formatArea, formatCost, formatRun, formatWaste, oneLine } from '../wording.ts';
import type { Pages } from './pages.ts';
import { addTable } from './table.ts';

function addPurchases(pages: Pages, plan: PlanWithInput): void {
  const purchases = purchasesOf(plan);
  if (!purchases.length) return;
  const rows = purchases.map(({ sheets, material, label, size, area, fill, cost }) => [
    ...[String(sheets), material, label, size],
    ...[formatArea(area, plan.unit), formatWaste(fill), cost],
  ]);
  const area = formatArea(
    purchases.reduce((sum, purchase) => sum + purchase.area, 0),
    plan.unit,
  );
  const total = [
    String(plan.sheetCount),
    '',
    '',
    'in all',
    area,
    formatWaste(plan.fill),
    isPriced(plan.input) ? formatCost(plan.cost) : '',
  ];
  pages.heading('Sheets to buy or fetch');
  addTable(pages, {
    headings: ['Sheets', 'Material', 'Stock', 'Size', 'Area', 'Waste', 'Cost'],
    kinds: 'Nwwnnnn',
    rows: rows.length > 1 ? [...rows, total] : rows,
    hasTotal: rows.length > 1,
  });
  const offcuts = plan.patterns.flatMap(({ offcuts, repeats }) =>
    offcuts.map((offcut) => ({ ...offcut, repeats })),
  );
  if (!offcuts.length) return;
  const count = offcuts.reduce((sum, { repeats }) => sum + repeats, 0);
  const kept = offcuts.reduce((sum, { width, height, repeats }) => sum + width * height * repeats, 0);
  pages.top += 5;
  pages.write(
    `The waste includes ${counted(count, 'offcut')} worth keeping: ${formatArea(kept, plan.unit)}.`,
  );
}

/** A plan's first page: what to buy, what is left out, and what was assumed. `notes` end it. */
export function addSummary(pages: Pages, plan: PlanWithInput, notes: [topic: string, words: string][]): void {
  pages.add(headingOf(plan));
  pages.write(`${describePlan(plan)}.`, 10);
  pages.write(verdictOf(plan), 10);
  if (plan.unplaced.length) {
    pages.heading(
      `Left out: ${counted(
        plan.unplaced.reduce((sum, { quantity }) => sum + quantity, 0),
        'piece',
      )}`,
    );
    for (const line of describeUnplaced(plan)) pages.write(line);
  }
  addPurchases(pages, plan);
  if (plan.banding.length) {
    pages.heading('Banding, with nothing added for trimming');
    const rows = plan.banding.map(({ name, length }) => [formatRun(length, plan.unit), oneLine(name)]);
    addTable(pages, { headings: ['Length', 'Banding'], kinds: 'Nw', rows });
  }
  pages.heading('Check before you cut');
  const warnings = plan.warnings.map((warning) => ['Note', oneLine(warning)]);
  for (const [topic, words] of [...assumptionsOf(plan), ...warnings, ...notes])
    pages.write(`${topic}: ${words}${words.endsWith('.') ? '' : '.'}`);
}
