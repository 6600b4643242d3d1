import type { Cut, Layout, Placement } from '../../solver/model/index.ts';
import { CUT, colourPieces, INK, WASTE, WASTE_HATCH } from '../colours.ts';
import { BASELINE_DROP, type Caption, fitCaption, lineOffset, typicalSide } from '../drawing/captions.ts';
import { type CutMark, markCuts, roomBesideMarks } from '../drawing/cut-marks.ts';
import { describeLayout, formatLength, withUnit } from '../wording.ts';
import type { Frame, Pages } from './pages.ts';
import { details, drawingFrame, overview, type View } from './views.ts';

const HATCH_PITCH = 6;
/** The smallest letters that an office printer renders legibly, in points. */
const SMALLEST_PRINT = 4;
const GUIDE = '#1d4ed8';

/** Draws one view of the sheet on the current page. */
class Drawing {
  private readonly pages: Pages;
  private readonly view: View;
  private readonly box: Frame;
  private readonly lineWidth: number;

  constructor(pages: Pages, view: View, frame: Frame, side: number) {
    this.pages = pages;
    this.view = view;
    this.box = { ...frame, width: view.width * view.scale, height: view.height * view.scale };
    this.lineWidth = Math.max(0.15, Math.min(0.8, (side * view.scale) / 60));
  }

  private x(x: number): number {
    return this.box.left + (x - this.view.x) * this.view.scale;
  }

  private y(y: number): number {
    return this.box.top + (this.view.y + this.view.height - y) * this.view.scale;
  }

  private shows(left: number, bottom: number, right: number, top: number): boolean {
    const { x, y, width, height } = this.view;
    return left <= x + width && right >= x && bottom <= y + height && top >= y;
  }

  private rectangle({ x, y, width, height }: Omit<View, 'scale'>): PDFKit.PDFDocument {
    return this.pages.pdf.rect(
      this.x(x),
      this.y(y + height),
      width * this.view.scale,
      height * this.view.scale,
    );
  }

  /** Runs `draw` with everything outside the view, less a rim for line widths, cut away. */
  clipped(rim: number, draw: () => void): void {
    const { left, top, width, height } = this.box;
    this.pages.pdf
      .save()
      .rect(left - rim, top - rim, width + 2 * rim, height + 2 * rim)
      .clip();
    draw();
    this.pages.pdf.restore();
  }

  sheet({ width, height }: Layout): void {
    const { pdf } = this.pages;
    const box = this.box;
    this.clipped(0, () => {
      this.rectangle(this.view).fill(WASTE);
      for (let along = 0; along < box.width + box.height; along += HATCH_PITCH) {
        pdf.moveTo(box.left + along, box.top).lineTo(box.left + along - box.height, box.top + box.height);
      }
      pdf.lineWidth(0.5).stroke(WASTE_HATCH);
    });
    this.clipped(1, () => this.rectangle({ x: 0, y: 0, width, height }).lineWidth(1).stroke(INK));
  }

  pieces(placements: readonly Placement[], colours: readonly string[], markSize: number): void {
    const shown: Placement[] = [];
    this.pages.pdf.lineWidth(this.lineWidth).strokeColor(INK);
    for (const [index, placement] of placements.entries()) {
      const { x, y, width, height } = placement;
      if (!this.shows(x, y, x + width, y + height)) continue;
      this.rectangle(placement).fillColor(colours[index]).fillAndStroke();
      shown.push(placement);
    }
    this.pages.pdf.fillColor(INK);
    for (const placement of shown) this.caption(placement, markSize);
  }

  /** Centred on as much of the piece as the view shows. */
  private caption(placement: Placement, markSize: number): void {
    const { type } = this.pages;
    const { view } = this;
    const [left, bottom] = [Math.max(placement.x, view.x), Math.max(placement.y, view.y)];
    const right = Math.min(placement.x + placement.width, view.x + view.width);
    const top = Math.min(placement.y + placement.height, view.y + view.height);
    const room = {
      width: roomBesideMarks((right - left) * view.scale, markSize),
      height: roomBesideMarks((top - bottom) * view.scale, markSize),
    };
    const smallest = Math.max(SMALLEST_PRINT, 7.5 * this.lineWidth);
    const caption = fitCaption(placement, room, { measure: type.measure, smallest, largest: 2 * smallest });
    if (caption) this.centre(caption, this.x((left + right) / 2), this.y((bottom + top) / 2));
  }

  private centre(caption: Caption, x: number, y: number): void {
    const { pdf, type } = this.pages;
    const size = caption.fontSize;
    if (caption.isTurned) pdf.save().rotate(-90, { origin: [x, y] });
    for (const [index, line] of caption.lines.entries()) {
      type.write(line, x, y + lineOffset(caption, index) + BASELINE_DROP * size, { size, anchor: 0.5 });
    }
    if (caption.isTurned) pdf.restore();
  }

  cuts(cuts: readonly Cut[]): void {
    const { pdf } = this.pages;
    pdf.lineWidth(1.4 * this.lineWidth).strokeColor(CUT);
    for (const { x1, y1, x2, y2 } of cuts) {
      if (!this.shows(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2))) continue;
      pdf.moveTo(this.x(x1), this.y(y1)).lineTo(this.x(x2), this.y(y2)).stroke();
    }
  }

  cutMarks(marks: readonly CutMark[]): void {
    const { pdf } = this.pages;
    pdf.lineWidth(this.lineWidth);
    for (const mark of marks) {
      if (!this.shows(mark.x, mark.y, mark.x, mark.y)) continue;
      const [x, y] = [this.x(mark.x), this.y(mark.y)];
      const [width, height, size] = [mark.width, mark.height, mark.fontSize].map(
        (length) => length * this.view.scale,
      );
      pdf.roundedRect(x - width / 2, y - height / 2, width, height, Math.min(width, height) / 2);
      pdf.fillAndStroke('#fff', CUT).fillColor(CUT);
      this.centre({ lines: [String(mark.number)], fontSize: size, isTurned: mark.isTurned }, x, y);
    }
  }

  dimensions(across: string, up: string): void {
    const { pdf, type } = this.pages;
    const { left, top, width, height } = this.box;
    const [below, beside] = [top + height + 10, left - 10];
    pdf.path(`M${left} ${below - 3}v6m0 -3h${width}m0 -3v6M${beside - 3} ${top}h6m-3 0v${height}m-3 0h6`);
    pdf.lineWidth(0.5).stroke(INK).fillColor(INK);
    type.write(across, left + width / 2, below + 13, { size: 10, anchor: 0.5 });
    // Clear of the heading, however low the sheet is.
    const middle = top + Math.max(height, 10 * type.measure(up)) / 2;
    pdf.save().rotate(-90, { origin: [beside - 6, middle] });
    type.write(up, beside - 6, middle, { size: 10, anchor: 0.5 });
    pdf.restore();
  }

  /** Shows on the overview which page has which part of the sheet. */
  guide(view: View, page: number): void {
    const { pdf, type } = this.pages;
    const [x, y] = [this.x(view.x + view.width / 2), this.y(view.y + view.height / 2)];
    this.rectangle(view).lineWidth(1.2).stroke(GUIDE);
    pdf
      .rect(x - 10, y - 8, 20, 16)
      .fillAndStroke('#fff', GUIDE)
      .fillColor(GUIDE);
    type.write(String(page), x, y + 4, { size: 11, anchor: 0.5 });
  }
}

/** The whole sheet on one page and, if that is too crowded to read, closer views after it. */
export function addDrawings(pages: Pages, layout: Layout): void {
  const orientation = layout.width >= layout.height ? 'landscape' : 'portrait';
  const frame = drawingFrame(orientation);
  const [whole, closer] = [overview(layout, frame), details(layout, frame)];
  const colours = colourPieces(layout.placements);
  const side = typicalSide(layout.placements);
  const { scale } = closer[0] ?? whole;
  const markSize = Math.max(SMALLEST_PRINT, Math.min(8, (side * scale) / 9));
  const marks = markCuts(layout.cuts, markSize / scale, SMALLEST_PRINT / 2 / scale);

  const addPage = (view: View, subtitle: string): Drawing => {
    pages.add(orientation, subtitle);
    const drawing = new Drawing(pages, view, frame, side);
    drawing.sheet(layout);
    drawing.clipped(0.5, () => {
      drawing.pieces(layout.placements, colours, marks.length && view.scale === scale ? markSize : 0);
      drawing.cuts(layout.cuts);
    });
    if (view.scale === scale) drawing.cutMarks(marks);
    return drawing;
  };
  const length = (value: number): string => withUnit(formatLength(value), layout);
  const span = (start: number, size: number): string =>
    `${formatLength(Number(start.toPrecision(4)))} to ${length(Number((start + size).toPrecision(4)))}`;

  const hint = closer.length ? '. Blue numbers are the pages with a closer view.' : '';
  const first = addPage(whole, `${describeLayout(layout)}${hint}`);
  first.dimensions(length(layout.width), length(layout.height));
  for (const [index, view] of closer.entries()) first.guide(view, index + 2);
  for (const [index, view] of closer.entries()) {
    const drawing = addPage(view, `Closer view ${index + 1} of ${closer.length}`);
    drawing.dimensions(
      `x from about ${span(view.x, view.width)}`,
      `y from about ${span(view.y, view.height)}`,
    );
  }
}
