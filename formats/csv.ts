import type { Layout, PatternPlacement } from '../solver/model/index.ts';
import type { FileOptions } from './options.ts';
import { type PlanWithInput, SIDES } from './plan-wording.ts';
import { type Answer, isPlan, sheetsOf } from './sheets.ts';
import { formatDecimal, markOf, oneLine } from './wording.ts';

const PLACEMENT_HEADER = 'label,x,y,width,height,rotated,mark,unit';

/** A spreadsheet runs a cell that starts like a formula, quoted or not. One that splits on ";" sees more starts. */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function textCell(text: string): string {
  const inert = oneLine(text).replace(FORMULA_START, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function cellsOf(placement: PatternPlacement, { unit }: Answer): unknown[] {
  const { label, x, y, width, height, rotated } = placement;
  const lengths = [x, y, width, height].map((length) => formatDecimal(length));
  return [textCell(label ?? ''), ...lengths, rotated, markOf(placement), unit?.toLowerCase()];
}

const rowsOfLayout = (layout: Layout): unknown[] => [
  `piece,copy,${PLACEMENT_HEADER}`,
  ...layout.placements.map((placement) => [placement.piece, placement.copy, ...cellsOf(placement, layout)]),
];

const rowsOfPlan = (plan: PlanWithInput, pattern: FileOptions['pattern']): unknown[] => [
  `pattern,repeats,firstSheet,material,stock,stockLabel,sheetWidth,sheetHeight,piece,${PLACEMENT_HEADER},edgeTop,edgeBottom,edgeLeft,edgeRight`,
  ...sheetsOf(plan, pattern).flatMap(
    ({ patternNumber, repeats, firstNumber, material, width, height, placements }) => {
      const { stock } = plan.patterns[patternNumber - 1];
      const label = textCell(plan.input.stock[stock].label ?? '');
      const sheet = [
        patternNumber,
        repeats,
        firstNumber,
        textCell(material),
        stock,
        label,
        formatDecimal(width),
        formatDecimal(height),
      ].join();
      return placements.map((placed) => [
        sheet,
        placed.piece,
        ...cellsOf(placed, plan),
        ...SIDES.map((side) => textCell(placed.edges?.[side] ?? '')),
      ]);
    },
  ),
];

/** One row for each placement, under the API's field names. */
export function renderCsv(answer: Answer, { pattern }: FileOptions): string {
  const text = `${(isPlan(answer) ? rowsOfPlan(answer, pattern) : rowsOfLayout(answer)).join('\r\n')}\r\n`;
  // Excel needs a byte-order mark to read UTF-8; scripts are spared it where plain ASCII will do.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
