import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import type { Unit } from '../solver/model/index.ts';
import { fitCaption, lineOffset, type Wording, withSize } from './drawing/captions.ts';
import { markCuts } from './drawing/cut-marks.ts';
import { exact, spreadOut } from './drawing/spread.ts';
import { estimateWidth } from './drawing/text.ts';
import type { FileOptions } from './options.ts';
import type { Side } from './plan-wording.ts';
import type { Rectangle } from './saw/parts.ts';
import { type Answer, isPlan, type Placed, placedEdges, type Sheet, sheetsOf } from './sheets.ts';
import { formatSize, nameOf } from './wording.ts';

const LAYER_COLOURS = {
  SHEET: Colors.Blue,
  PIECES: Colors.White,
  LABELS: Colors.Green,
  CUTS: Colors.Red,
  CUT_NUMBERS: Colors.Red,
};
const PLAN_LAYER_COLOURS = {
  ...LAYER_COLOURS,
  OFFCUTS: Colors.Cyan,
  BANDING: Colors.Magenta,
  TITLES: Colors.White,
};
type Layer = keyof typeof PLAN_LAYER_COLOURS;

const DRAWING_UNITS: Record<Unit, Units> = {
  MM: Units.Millimeters,
  CM: Units.Centimeters,
  M: Units.Meters,
  IN: Units.Inches,
  FT: Units.Feet,
  PX: Units.Unitless,
};

/** DXF sizes text by the height of its capitals, which is about this share of the font size. */
const CAP_HEIGHT = 0.7;

/** In TEXT, "%%d", "^J" and "\U+00B0" are codes. Readers differ on the escape for "%%", so that gets a space instead. */
const escapeText = (text: string): string =>
  text
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')
    .replace(/%(?=%)/g, '% ')
    .replaceAll('^', '^ ');

/** Draws one sheet, with its left edge at `start`. */
class Drawing {
  private readonly dxf: DxfWriter;
  private readonly start: number;

  constructor(dxf: DxfWriter, start: number) {
    this.dxf = dxf;
    this.start = start;
  }

  outline(layerName: Layer, { x, y, width, height }: Rectangle): void {
    const [lower, upper] = [this.point(x, y), this.point(x + width, y + height)];
    const corners = [lower, { x: upper.x, y: lower.y }, upper, { x: lower.x, y: upper.y }];
    this.dxf.addLWPolyline(
      corners.map((point) => ({ point })),
      { layerName, flags: LWPolylineFlags.Closed },
    );
  }

  /** Each caption is sized to its own box. A CAD program zooms without end, so none is too small or shortened. */
  caption(
    layer: Layer,
    wording: Wording,
    box: Rectangle,
    largest = Math.sqrt(box.width * box.height) / 6,
  ): void {
    const caption = fitCaption([wording], box, { measure: estimateWidth, smallest: 0, largest });
    if (!caption) return;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    for (const [index, line] of caption.lines.entries()) {
      const down = lineOffset(caption, index);
      this.text(layer, line, { ...caption, ...(caption.isTurned ? { x: x + down, y } : { x, y: y - down }) });
    }
  }

  banding({ x, y, width, height, edges, rotated }: Placed): void {
    const [right, top] = [x + width, y + height];
    const ends = {
      top: [x, top, right, top],
      bottom: [x, y, right, y],
      left: [x, y, x, top],
      right: [right, y, right, top],
    };
    for (const side of Object.keys(placedEdges(edges, rotated)) as Side[]) {
      const [x1, y1, x2, y2] = ends[side];
      this.dxf.addLine(this.point(x1, y1), this.point(x2, y2), { layerName: 'BANDING' });
    }
  }

  cuts({ cuts, typicalSide }: Sheet): void {
    const fontSize = typicalSide / 16;
    for (const { x1, y1, x2, y2 } of cuts)
      this.dxf.addLine(this.point(x1, y1), this.point(x2, y2), { layerName: 'CUTS' });
    const numbers = cuts.map((_, index) => index + 1);
    for (const mark of markCuts(cuts, numbers, fontSize, fontSize / 16))
      this.text('CUT_NUMBERS', String(mark.number), mark);
  }

  private text(
    layerName: Layer,
    text: string,
    { x, y, fontSize, isTurned }: { x: number; y: number; fontSize: number; isTurned: boolean },
  ): void {
    const centre = this.point(x, y);
    this.dxf.addText(centre, Number((CAP_HEIGHT * fontSize).toPrecision(3)), escapeText(text), {
      layerName,
      rotation: isTurned ? 90 : 0,
      horizontalAlignment: TextHorizontalAlignment.Center,
      verticalAlignment: TextVerticalAlignment.Middle,
      secondAlignmentPoint: centre,
    });
  }

  private point(x: number, y: number): ReturnType<typeof point3d> {
    return point3d(exact(this.start + x), exact(y));
  }
}

/** At full size. The first sheet lies in its own coordinates, and a plan's others to its right. */
export function renderDxf(answer: Answer, { pattern }: FileOptions): string {
  const { unit } = answer;
  const { places, gap, ...extent } = spreadOut(sheetsOf(answer, pattern));
  const dxf = new DxfWriter();
  dxf.setUnits(unit ? DRAWING_UNITS[unit] : Units.Unitless);
  // This version is UTF-8 whatever the code page, but some readers look at the version only once they have found one.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  dxf.setVariable('$MEASUREMENT', { 70: unit === 'IN' || unit === 'FT' ? 0 : 1 });
  dxf.setVariable('$EXTMIN', { 10: 0, 20: 0, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: extent.width, 20: extent.height + (isPlan(answer) ? gap : 0), 30: 0 });
  for (const [name, colour] of Object.entries(isPlan(answer) ? PLAN_LAYER_COLOURS : LAYER_COLOURS))
    dxf.addLayer(name, colour);

  for (const { sheet, x } of places) {
    const { width, height, placements, offcuts } = sheet;
    const drawing = new Drawing(dxf, x);
    drawing.outline('SHEET', { x: 0, y: 0, width, height });
    for (const placed of placements) drawing.outline('PIECES', placed);
    for (const placed of placements)
      drawing.caption('LABELS', withSize(nameOf(placed), formatSize(placed, unit)), placed);
    for (const placed of placements) if (placed.edges) drawing.banding(placed);
    for (const offcut of offcuts) {
      drawing.outline('OFFCUTS', offcut);
      drawing.caption('LABELS', withSize('Offcut', formatSize(offcut, unit)), offcut);
    }
    drawing.cuts(sheet);
    if (isPlan(answer))
      drawing.caption('TITLES', [[sheet.title, sheet.facts[0]]], { x: 0, y: height, width, height: gap });
  }
  return `${dxf.stringify()}\n`;
}
