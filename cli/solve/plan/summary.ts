import {
  assumptionsOf,
  describePlan,
  describeUnplaced,
  purchasesOf,
  verdictOf,
} from '../../../formats/plan-wording.ts';
import { formatArea, formatFill, formatRun, formatSize, oneLine } from '../../../formats/wording.ts';
import type { SolvedPlan } from '../../../solver/index.ts';
import { MAX_LISTED, table } from '../table.ts';

/** Without the columns that no row has anything in. */
function sparseTable(headings: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const isUsed = headings.map((_, column) => rows.some((row) => row[column]));
  const [last] = isUsed.slice(-1);
  return table(
    [headings, ...rows].map((row) => [...row.filter((_, column) => isUsed[column]), ...(last ? [] : [''])]),
  );
}

const purchases = (plan: SolvedPlan): string[] =>
  sparseTable(
    ['sheets', 'size', 'area', 'used', 'cost', 'material'],
    purchasesOf(plan).map(({ sheets, size, area, fill, cost, material, label }) => [
      String(sheets),
      size,
      formatArea(area, plan.unit),
      formatFill(fill),
      cost,
      material && label ? `${material} (${label})` : material || label,
    ]),
  );

function patterns({ patterns, unit }: SolvedPlan): string[] {
  if (patterns.length > MAX_LISTED) return ['', '--json or --out gives the patterns.'];
  return sparseTable(
    ['pattern', 'sheets', 'size', 'pieces', 'used', 'largest offcut', 'material'],
    patterns.map((pattern, index) => [
      String(index + 1),
      String(pattern.repeats),
      formatSize(pattern, unit),
      String(pattern.placements.length),
      formatFill(pattern.fill),
      pattern.offcuts.length ? formatSize(pattern.offcuts[0], unit) : '',
      oneLine(pattern.material ?? ''),
    ]),
  );
}

function leftOut(plan: SolvedPlan): string[] {
  const lines = describeUnplaced(plan);
  if (lines.length > MAX_LISTED)
    lines.splice(MAX_LISTED, Infinity, `and ${lines.length - MAX_LISTED} more rows`);
  return lines.length ? ['', 'Left out:', ...lines.map((line) => `  ${line}`)] : [];
}

export function summarizePlan(plan: SolvedPlan & { id?: string }): string {
  const banding = plan.banding.map(
    ({ name, length }) => `${formatRun(length, plan.unit)} of ${oneLine(name)}`,
  );
  return [
    `${plan.name ? `${oneLine(plan.name)}: ` : ''}${describePlan(plan)}`,
    verdictOf(plan),
    ...(plan.id ? [`Plan id: ${oneLine(plan.id)}`] : []),
    ...purchases(plan),
    ...(banding.length ? ['', `Edge banding: ${banding.join(', ')}`] : []),
    ...leftOut(plan),
    ...patterns(plan),
    '',
    ...assumptionsOf(plan).map(([topic, words]) => `${topic}: ${words}`),
  ].join('\n');
}
