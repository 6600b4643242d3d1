// A user's program. scripts/check-package.ts compiles and runs it against the installed package.
import {
  AssortmentError,
  type Layout,
  parseCutList,
  parseStockList,
  renderFile,
  type SolvedPlan,
  solve,
  solvePlan,
  toPlanLists,
} from 'assortment';

const { groups } = await parseCutList('24x20\n18x16\n16x14\n21x7');
const { pieces } = groups[0];
const layout: Layout = await solve({ pieces }, { timeLimitMs: 20_000, signal: new AbortController().signal });
const refusal = await solve({ pieces, sheet: { maxWidth: 5 } }).catch(
  (error) => error instanceof AssortmentError && error.code,
);
const { name } = await renderFile(layout, 'PDF');
const lists = toPlanLists({ groups }, [await parseStockList('length,width\n40,25')]);
const plan: SolvedPlan = await solvePlan(
  { pieces: lists.pieces, stock: lists.stock },
  { timeLimitMs: 20_000 },
);
const drawing = await renderFile(plan, 'SVG', { trueScale: true });
console.log(layout.area, layout.status, refusal, name, plan.sheetCount, drawing.name);

// @ts-expect-error The types are real ones, not `any`.
layout.areas;
