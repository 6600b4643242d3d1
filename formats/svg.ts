import { numberCuts } from './drawing/cut-marks.ts';
import { drawDimensions } from './drawing/dimensions.ts';
import { legendOf } from './drawing/legend.ts';
import { SheetDrawing } from './drawing/sheet.ts';
import { wrap } from './drawing/text.ts';
import type { FileOptions } from './options.ts';
import {
  describePlan,
  describeUnplaced,
  type PlanWithInput,
  purchasesOf,
  verdictOf,
} from './plan-wording.ts';
import { sawSteps } from './saw/steps.ts';
import { type Answer, headingOf, isPlan, type Sheet, sheetsOf } from './sheets.ts';
import { SvgCanvas } from './svg/canvas.ts';
import { renderTrueScale } from './svg/true-scale.ts';
import { counted, formatLength, withUnit } from './wording.ts';

/** In pixels. The left one holds a sheet's dimension. */
const BORDER = { left: 44, right: 20, top: 12 };
/** Of a sliver. Among other sheets it stays shorter, or a viewer would shrink them all to fit it. */
const LONGEST = { alone: 4000, shared: 1200 };
const MIN_WIDTH = 560;
const FONT_SIZE = 14;
/** A piece with sides this long takes lines and letters of full size. */
const ROOMY_SIDE = 80;

/** Pixels to a unit. Slivers and crowded sheets get a larger picture. */
function scaleOf({ width, height, typicalSide }: Sheet, longest: number): number {
  const [long, short] = [Math.max(width, height), Math.min(width, height)];
  return Math.max(
    800 / long,
    Math.min(longest / long, 160 / short),
    Math.min(1600 / long, ROOMY_SIDE / typicalSide),
  );
}

/** Words and sheets, one below the other. */
class Column {
  readonly canvas = new SvgCanvas();
  private readonly width: number;
  top = BORDER.top;

  constructor(width: number) {
    this.width = width;
  }

  words(title: string, facts: string[]): void {
    for (const [index, text] of [title, ...facts].entries()) {
      const size = index ? FONT_SIZE : 20;
      for (const line of wrap(text, this.width / size, this.canvas.measure)) {
        this.top += 1.4 * size;
        this.canvas.text(line, BORDER.left, this.top, { size });
      }
    }
    this.top += 1.2 * FONT_SIZE;
  }

  sheet(sheet: Sheet, scale: number): void {
    const { width, height, unit } = sheet;
    const side = sheet.typicalSide * scale;
    // It falls from 1 as pieces get small, and thins lines and letters with them.
    const detail = Math.max(0.25, Math.min(1, side / ROOMY_SIDE));
    const markSize = Math.min(11, side / 10);
    const numbering = numberCuts(sheet, sawSteps(sheet, sheet.kerf), scale, markSize, markSize / 4);
    this.words(sheet.title, sheet.facts);
    const drawing = new SheetDrawing(
      this.canvas,
      sheet,
      { x: 0, y: 0, width, height, scale },
      { left: BORDER.left, top: this.top },
    );
    drawing.draw({ line: detail, smallest: 8 * detail, largest: 15 }, numbering);
    drawing.numbers(numbering);
    drawDimensions(
      this.canvas,
      drawing.frame,
      withUnit(formatLength(width, unit), sheet),
      withUnit(formatLength(height, unit), sheet),
      FONT_SIZE,
    );
    this.top += drawing.frame.height + 3.2 * FONT_SIZE;
    const legend = legendOf(this.canvas, sheet, this.width, 12);
    legend.draw(BORDER.left, this.top);
    this.top += legend.height + FONT_SIZE;
  }
}

const summaryOf = (plan: PlanWithInput): string[] => [
  `${describePlan(plan)}.`,
  verdictOf(plan),
  ...purchasesOf(plan).map(({ sheets, material, label, size, cost }) =>
    [counted(sheets, 'sheet'), material, label, size, cost].filter(Boolean).join(', '),
  ),
  ...describeUnplaced(plan).map((line) => `Left out: ${line}`),
];

/** A standalone picture. A whole plan begins with what to buy. */
export function renderSvg(answer: Answer, { pattern, trueScale }: FileOptions = {}): string {
  const sheets = sheetsOf(answer, pattern);
  const summary = isPlan(answer) && typeof pattern !== 'number' ? summaryOf(answer) : undefined;
  const title = summary ? headingOf(answer) : sheets[0].title;
  if (trueScale) return renderTrueScale(sheets, title, answer.unit);

  const scales = sheets.map((sheet) => scaleOf(sheet, sheets.length > 1 ? LONGEST.shared : LONGEST.alone));
  const width = Math.ceil(
    sheets.reduce((most, sheet, index) => Math.max(most, sheet.width * scales[index]), MIN_WIDTH),
  );
  const column = new Column(width);
  if (summary) column.words(title, summary);
  for (const [index, sheet] of sheets.entries()) column.sheet(sheet, scales[index]);
  const description = (summary ?? sheets[0].facts).slice(0, 2).join(' ');
  return column.canvas.document(
    BORDER.left + width + BORDER.right,
    Math.ceil(column.top),
    title,
    description,
  );
}
