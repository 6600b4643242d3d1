import { PAPER } from '../colours.ts';
import type { Frame } from '../drawing/canvas.ts';
import { type Numbering, numberCuts } from '../drawing/cut-marks.ts';
import { drawDimensions } from '../drawing/dimensions.ts';
import { legendOf } from '../drawing/legend.ts';
import { drawCaption } from '../drawing/pieces.ts';
import { SheetDrawing, type View } from '../drawing/sheet.ts';
import { sawSteps } from '../saw/steps.ts';
import type { Sheet } from '../sheets.ts';
import { formatLength, formatSize, type Size, withUnit } from '../wording.ts';
import { instructionsFor } from './lists.ts';
import type { Pages } from './pages.ts';
import { addTable, type Table, tableHeight } from './table.ts';
import { details, overview, tooSmallAt } from './views.ts';

/** The smallest letters that an office printer renders legibly, in points. */
const SMALLEST_PRINT = 4;
const LARGEST_CAPTION = 10;
const DIMENSION_SIZE = 10;
/** Left of and below the drawing. */
const DIMENSION_ROOM = 30;
/** A drawing of these heights leaves room for its table below it. It must show the median piece at least so large,
 * and is made lower than the most only while the thinnest piece stays so thick. */
const SHARED = { least: 240, most: 400, side: 36, thickness: 12 };
/** Besides the drawing and the table: the headings, the legend and the offcuts. */
const WORDS_HEIGHT = 140;
const MOST_ROWS_ON_A_PAGE = 40;
const GUIDE = '#1d4ed8';

const roomIn = ({ width }: Frame, height: number): Size => ({
  width: width - DIMENSION_ROOM,
  height: height - DIMENSION_ROOM,
});

function drawView(pages: Pages, sheet: Sheet, view: View, numbering: Numbering | undefined): SheetDrawing {
  const drawing = new SheetDrawing(pages.canvas, sheet, view, {
    left: pages.body.left + DIMENSION_ROOM,
    top: pages.top,
  });
  const line = Math.max(0.15, Math.min(0.8, (sheet.typicalSide * view.scale) / 60));
  const smallest = Math.max(SMALLEST_PRINT, 7 * line);
  const { left, top, width, height } = drawing.frame;
  pages.canvas.clipped({ left: left - 1, top: top - 1, width: width + 2, height: height + 2 }, () =>
    drawing.draw({ line, smallest, largest: LARGEST_CAPTION }, numbering),
  );
  if (numbering) drawing.numbers(numbering);
  pages.top += height + DIMENSION_ROOM;
  return drawing;
}

/** Shows on the overview which closer view has which part of the sheet. */
function drawGuides({ canvas }: Pages, drawing: SheetDrawing, closer: View[]): void {
  canvas.group('guides', { colour: GUIDE, width: 1.2 }, () => {
    for (const [index, view] of closer.entries()) {
      const frame = drawing.frameOf(view);
      const tag = { left: frame.left, top: frame.top, width: 16, height: 13 };
      canvas.box(frame, null);
      canvas.box(tag, PAPER);
      drawCaption(canvas, { lines: [String(index + 1)], fontSize: 9, isTurned: false }, tag);
    }
  });
}

/** The height of a drawing that shares its page with its table: whole if it can, or else with its start. */
function sharedHeight(pages: Pages, sheet: Sheet, table: Table): number | undefined {
  const body = pages.bodyOf('portrait');
  const taken = table.rows.length > MOST_ROWS_ON_A_PAGE ? Infinity : tableHeight(pages, table);
  const left = body.height - WORDS_HEIGHT - DIMENSION_ROOM - taken;
  const thinnest = sheet.placements.reduce(
    (least, { width, height }) => Math.min(least, width, height),
    Infinity,
  );
  return [left, SHARED.most].find((height) => {
    const { scale } = overview(sheet, roomIn(body, height + DIMENSION_ROOM));
    if (height < SHARED.most && thinnest * scale < SHARED.thickness) return false;
    return (
      height >= SHARED.least && sheet.typicalSide * scale >= SHARED.side && !tooSmallAt(sheet, scale).length
    );
  });
}

/** A sheet's page, any closer views that it needs, and then how to cut it. */
export function addSheet(pages: Pages, sheet: Sheet): void {
  const { unit, offcuts, typicalSide: side } = sheet;
  const steps = sawSteps(sheet, sheet.kerf);
  const { heading, hints, table } = instructionsFor(sheet, steps);
  const shared = sharedHeight(pages, sheet, table);
  const orientation = shared || sheet.width < sheet.height ? 'portrait' : 'landscape';
  pages.add(sheet.title, orientation);
  for (const [index, fact] of sheet.facts.entries())
    pages.write(fact, index ? 9 : 11, sheet.repeats > 1 && !index);
  pages.top += 8;

  const legend = legendOf(pages.canvas, sheet, pages.body.width - DIMENSION_ROOM, 8.5);
  const free = pages.room - legend.height - 16;
  const room = roomIn(pages.body, shared ? Math.min(free, shared + DIMENSION_ROOM) : free);
  const whole = overview(sheet, room);
  const closer = shared ? [] : details(sheet, whole, room);
  const numberingAt = ({ scale }: View): Numbering =>
    numberCuts(
      sheet,
      steps,
      scale,
      Math.max(SMALLEST_PRINT, Math.min(7, (side * scale) / 7)),
      SMALLEST_PRINT / 2,
    );
  const length = (value: number): string => withUnit(formatLength(value, unit), sheet);

  // Where most pieces need a closer view, numbers would only hide the overview.
  const isCrowded = closer.length > 0 && 2 * tooSmallAt(sheet, whole.scale).length > sheet.placements.length;
  const first = drawView(pages, sheet, whole, isCrowded ? undefined : numberingAt(whole));
  drawDimensions(pages.canvas, first.frame, length(sheet.width), length(sheet.height), DIMENSION_SIZE);
  drawGuides(pages, first, closer);
  legend.draw(first.frame.left, pages.top);
  pages.top += legend.height;
  const remarks = [
    closer.length ? 'The blue frames are shown closer on the next pages.' : '',
    offcuts.length ? `Offcuts to keep: ${offcuts.map((offcut) => formatSize(offcut, unit)).join(', ')}.` : '',
  ];
  if (remarks.some(Boolean)) pages.write(remarks.join(' ').trim());

  const numbering = closer.length ? numberingAt(closer[0]) : undefined;
  const span = (start: number, size: number): string =>
    `${formatLength(Number(start.toPrecision(4)))} to ${withUnit(formatLength(Number((start + size).toPrecision(4))), sheet)}`;
  for (const [index, view] of closer.entries()) {
    pages.add(sheet.title, orientation);
    pages.write(`Closer view ${index + 1} of ${closer.length}`, 11);
    pages.top += 8;
    drawDimensions(
      pages.canvas,
      drawView(pages, sheet, view, numbering).frame,
      `from the left, about ${span(view.x, view.width)}`,
      `from the bottom, about ${span(view.y, view.height)}`,
      DIMENSION_SIZE,
    );
  }
  pages.heading(heading, 55);
  for (const hint of hints) pages.write(hint, 8.5);
  addTable(pages, table);
}
