import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import type { Layout, Placement, Unit } from '../solver/model/index.ts';
import { estimateWidth, fitCaption, lineOffset, typicalSide } from './drawing/captions.ts';
import { markCuts } from './drawing/cut-marks.ts';

const LAYER_COLOURS = {
  SHEET: Colors.Blue,
  PIECES: Colors.White,
  LABELS: Colors.Green,
  CUTS: Colors.Red,
  CUT_NUMBERS: Colors.Red,
};
type Layer = keyof typeof LAYER_COLOURS;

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

/** Without the float noise of a sum, so that neighbours share their corners exactly. */
const exact = (length: number): number => Number(length.toPrecision(15));

/** In TEXT, "%%d", "^J" and "\U+00B0" are codes. Each is broken up by the escape for its first character. */
const escapeText = (text: string): string =>
  text
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ');

function addOutline(
  dxf: DxfWriter,
  layerName: Layer,
  box: Pick<Placement, 'x' | 'y' | 'width' | 'height'>,
): void {
  const { x, y } = box;
  const [right, top] = [exact(x + box.width), exact(y + box.height)];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: top },
    { x, y: top },
  ];
  dxf.addLWPolyline(
    corners.map((point) => ({ point })),
    { layerName, flags: LWPolylineFlags.Closed },
  );
}

function addText(
  dxf: DxfWriter,
  layerName: Layer,
  text: string,
  { x, y, fontSize, isTurned }: { x: number; y: number; fontSize: number; isTurned?: boolean },
): void {
  const centre = point3d(exact(x), exact(y));
  dxf.addText(centre, Number((CAP_HEIGHT * fontSize).toPrecision(3)), escapeText(text), {
    layerName,
    rotation: isTurned ? 90 : 0,
    horizontalAlignment: TextHorizontalAlignment.Center,
    verticalAlignment: TextVerticalAlignment.Middle,
    secondAlignmentPoint: centre,
  });
}

function addCaption(dxf: DxfWriter, placement: Placement, largest: number): void {
  // A CAD program zooms without end, so no caption is too small and no label is shortened.
  const caption = fitCaption(placement, placement, {
    measure: estimateWidth,
    smallest: 0,
    largest,
    longestName: Infinity,
  });
  if (!caption) return;
  const [x, y] = [placement.x + placement.width / 2, placement.y + placement.height / 2];
  for (const [index, line] of caption.lines.entries()) {
    const down = lineOffset(caption, index);
    addText(dxf, 'LABELS', line, {
      ...caption,
      ...(caption.isTurned ? { x: x + down, y } : { x, y: y - down }),
    });
  }
}

function addCuts(dxf: DxfWriter, { cuts }: Layout, fontSize: number): void {
  for (const { x1, y1, x2, y2 } of cuts) dxf.addLine(point3d(x1, y1), point3d(x2, y2), { layerName: 'CUTS' });
  for (const mark of markCuts(cuts, fontSize, fontSize / 16))
    addText(dxf, 'CUT_NUMBERS', String(mark.number), mark);
}

/** At full size, in the layout's own coordinates. */
export function renderDxf(layout: Layout): string {
  const { width, height, unit, placements } = layout;
  const dxf = new DxfWriter();
  dxf.setUnits(unit ? DRAWING_UNITS[unit] : Units.Unitless);
  dxf.setVariable('$MEASUREMENT', { 70: unit === 'IN' || unit === 'FT' ? 0 : 1 });
  dxf.setVariable('$EXTMIN', { 10: 0, 20: 0, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: width, 20: height, 30: 0 });
  for (const [name, colour] of Object.entries(LAYER_COLOURS)) dxf.addLayer(name, colour);

  const largest = typicalSide(placements) / 8;
  addOutline(dxf, 'SHEET', { x: 0, y: 0, width, height });
  for (const placement of placements) addOutline(dxf, 'PIECES', placement);
  for (const placement of placements) addCaption(dxf, placement, largest);
  addCuts(dxf, layout, largest / 2);
  return `${dxf.stringify()}\n`;
}
