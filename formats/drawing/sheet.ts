// A sheet on a canvas: the one drawing behind SVG and PDF, for layouts and for plans.
import { CUT, INK, OFFCUT, PAPER } from '../colours.ts';
import { SIDES } from '../plan-wording.ts';
import type { Rectangle } from '../saw/parts.ts';
import { type Placed, placedEdges, type Sheet } from '../sheets.ts';
import { formatLength, formatSize, nameOf } from '../wording.ts';
import type { Canvas, Frame } from './canvas.ts';
import { fitCaption, withSize } from './captions.ts';
import { type Numbering, THICKNESS } from './cut-marks.ts';
import { alongSide, bandingPen, drawCaption, drawWords, type Weights } from './pieces.ts';

/** A part of the sheet, in its own unit and axes, and how much of the canvas a unit takes. */
export interface View extends Rectangle {
  scale: number;
}

/** Banding is this many lines wide. */
const BANDING_WIDTH = 3;

export class SheetDrawing {
  /** Where the view lies on the canvas. */
  readonly frame: Frame;
  private readonly canvas: Canvas;
  private readonly sheet: Sheet;
  private readonly view: View;

  constructor(canvas: Canvas, sheet: Sheet, view: View, { left, top }: Pick<Frame, 'left' | 'top'>) {
    this.canvas = canvas;
    this.sheet = sheet;
    this.view = view;
    this.frame = { left, top, width: view.width * view.scale, height: view.height * view.scale };
  }

  /** All but the cuts' numbers. What crosses the view's border is drawn whole. */
  draw(weights: Omit<Weights, 'rim'>, numbering?: Numbering): void {
    const { canvas, sheet } = this;
    const shown = sheet.placements.filter(({ x, y, width, height }) =>
      this.shows(x, y, x + width, y + height),
    );
    const bandingRim = shown.some(({ edges }) => edges) ? (1.5 + BANDING_WIDTH) * weights.line : 0;
    const rim = Math.max(weights.line, bandingRim, (THICKNESS * (numbering?.size ?? 0)) / 2);
    canvas.hatch(this.frame);
    canvas.group('sheet', { colour: INK, width: Math.max(1, 1.4 * weights.line) }, () =>
      canvas.box(this.frameOf({ x: 0, y: 0, width: sheet.width, height: sheet.height }), null),
    );
    this.offcuts({ ...weights, rim });
    canvas.group('pieces', { colour: INK, width: weights.line }, () => {
      for (const placed of shown)
        canvas.box(this.frameOf(placed), placed.colour, { tip: () => this.tipOf(nameOf(placed), placed) });
    });
    this.banding(shown, weights.line);
    canvas.group('labels', { colour: INK, width: weights.line }, () => {
      for (const placed of shown)
        drawWords(canvas, placed, sheet.unit, this.shownOf(placed), { ...weights, rim });
    });
    this.cuts(1.4 * weights.line, numbering);
  }

  numbers({ marks, size }: Numbering): void {
    if (!marks.length) return;
    this.canvas.group('cut-numbers', { colour: CUT, width: size / 12 }, () => {
      for (const { number, x, y, width, height, fontSize, isTurned } of marks) {
        if (!this.shows(x, y, x, y)) continue;
        const frame = this.frameOf({ x: x - width / 2, y: y - height / 2, width, height });
        this.canvas.box(frame, PAPER, { isRounded: true });
        drawCaption(
          this.canvas,
          { lines: [String(number)], fontSize: fontSize * this.view.scale, isTurned },
          frame,
        );
      }
    });
  }

  frameOf({ x, y, width, height }: Rectangle): Frame {
    const { scale } = this.view;
    return { left: this.x(x), top: this.y(y + height), width: width * scale, height: height * scale };
  }

  private offcuts({ line, smallest, largest }: Weights): void {
    const { canvas, sheet } = this;
    const shown = sheet.offcuts.filter(({ x, y, width, height }) => this.shows(x, y, x + width, y + height));
    if (!shown.length) return;
    canvas.group('offcuts', { colour: OFFCUT, width: line, dashes: [4 * line, 3 * line] }, () => {
      for (const offcut of shown) {
        const [size, frame] = [formatSize(offcut, sheet.unit), this.shownOf(offcut)];
        canvas.box(this.frameOf(offcut), PAPER, { tip: () => this.tipOf('Offcut', offcut) });
        const caption = fitCaption([withSize('Offcut', size), [[size]]], frame, {
          measure: canvas.measure,
          smallest,
          largest,
        });
        if (caption) drawCaption(canvas, caption, frame);
      }
    });
  }

  private banding(shown: Placed[], line: number): void {
    const lines = new Map<string, number[][]>();
    for (const placed of shown) {
      if (!placed.edges) continue;
      const [edges, frame] = [placedEdges(placed.edges, placed.rotated), this.frameOf(placed)];
      const inset = Math.min((1.5 + BANDING_WIDTH / 2) * line, frame.width / 4, frame.height / 4);
      for (const side of SIDES) {
        const name = edges[side];
        if (name && !lines.has(name)) lines.set(name, []);
        if (name) lines.get(name)?.push(alongSide(frame, side, inset));
      }
    }
    for (const [name, all] of lines) {
      this.canvas.group(
        'banding',
        bandingPen(this.sheet.bandings.get(name) ?? 0, BANDING_WIDTH * line),
        () => {
          for (const points of all) this.canvas.line(points, () => `Banding: ${name}`);
        },
      );
    }
  }

  private cuts(width: number, numbering?: Numbering): void {
    if (!this.sheet.cuts.length) return;
    this.canvas.group('cuts', { colour: CUT, width }, () => {
      for (const [index, { x1, y1, x2, y2 }] of this.sheet.cuts.entries()) {
        if (!this.shows(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2))) continue;
        const step = numbering?.numbers[index];
        this.canvas.line(
          [this.x(x1), this.y(y1), this.x(x2), this.y(y2)],
          step ? () => `Step ${step}` : undefined,
        );
      }
    });
  }

  private tipOf(name: string, box: Rectangle): string {
    const { unit } = this.sheet;
    return `${name}: ${formatSize(box, unit)} at ${formatLength(box.x, unit)}, ${formatLength(box.y, unit)}`;
  }

  /** As much of a rectangle as the view shows. */
  private shownOf(box: Rectangle): Frame {
    const { view } = this;
    const [x, y] = [Math.max(box.x, view.x), Math.max(box.y, view.y)];
    const width = Math.min(box.x + box.width, view.x + view.width) - x;
    return this.frameOf({ x, y, width, height: Math.min(box.y + box.height, view.y + view.height) - y });
  }

  /** A cut may overhang the sheet, so a view reaches a kerf further than it says. */
  private shows(left: number, bottom: number, right: number, top: number): boolean {
    const { x, y, width, height } = this.view;
    const { kerf } = this.sheet;
    return left <= x + width + kerf && right >= x - kerf && bottom <= y + height + kerf && top >= y - kerf;
  }

  private x(x: number): number {
    return this.frame.left + (x - this.view.x) * this.view.scale;
  }

  private y(y: number): number {
    return this.frame.top + (this.view.y + this.view.height - y) * this.view.scale;
  }
}
