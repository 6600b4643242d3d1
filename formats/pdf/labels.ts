import { INK } from '../colours.ts';
import type { Frame, Measure } from '../drawing/canvas.ts';
import { alongSide } from '../drawing/pieces.ts';
import { LINE_HEIGHT, shorten, wrap } from '../drawing/text.ts';
import { SIDES } from '../plan-wording.ts';
import { describeEdges, givenSize, type Placed, type Sheet } from '../sheets.ts';
import { formatSize, nameOf, withUnit } from '../wording.ts';
import type { PdfCanvas } from './canvas.ts';
import type { Stickers } from './label-sheets.ts';
import { PAPER_SIZES } from './pages.ts';

const POINTS_PER_MM = 72 / 25.4;
/** From a sticker's edge, in points. Printers feed a sheet up to 2 mm off. */
const BAR_INSET = 7;
const TEXT_INSET = 11;
const SMALLEST = 5.5;

interface Line {
  text: string;
  size: number;
  isBold: boolean;
}

/** A label's lines, as large as the room allows. The last is kept free for the sheet's number. */
function linesOf(placed: Placed, sheet: Sheet, { width, height }: Frame, measure: Measure): Line[] {
  const sizeText = withUnit(formatSize(givenSize(placed), sheet.unit), sheet);
  const facts = [
    [sheet.material, placed.hasGrain && 'grain\u00a0↔'].filter(Boolean).join(', '),
    describeEdges(placed.edges),
  ];
  for (let [size, longest] = [Math.min(12, height / 7), 200]; ; ) {
    const set = (text: string, scale: number, isBold: boolean): Line[] =>
      wrap(shorten(text, longest), width / (scale * size), measure).map((line) => ({
        text: line,
        size: scale * size,
        isBold,
      }));
    const lines = [
      ...set(nameOf(placed), 1.1, true),
      { text: sizeText, size: Math.min(1.4 * size, width / measure(sizeText)), isBold: true },
      ...facts.filter(Boolean).flatMap((fact) => set(fact, 0.9, false)),
      { text: '', size: 0.9 * size, isBold: false },
    ];
    if (LINE_HEIGHT * lines.reduce((sum, line) => sum + line.size, 0) <= height) return lines;
    // Words are shortened only when the letters can get no smaller.
    if (size > SMALLEST) size = Math.max(SMALLEST, 0.85 * size);
    else longest = Math.floor(0.6 * longest);
  }
}

function drawLabel(canvas: PdfCanvas, frame: Frame, placed: Placed, lines: Line[], origin: string): void {
  let top = frame.top + (frame.height - LINE_HEIGHT * lines.reduce((sum, { size }) => sum + size, 0)) / 2;
  for (const { text, size, isBold } of lines) {
    const fitted = text ? size : Math.min(size, (frame.width - 2 * TEXT_INSET) / canvas.measure(origin));
    canvas.text(text || origin, frame.left + TEXT_INSET + 2, top + 0.95 * size, { size: fitted, isBold });
    top += LINE_HEIGHT * size;
  }
  const banded = SIDES.filter((side) => placed.edges?.[side]);
  if (!banded.length) return;
  canvas.group('banding', { colour: INK, width: 2 }, () => {
    for (const side of banded) canvas.line(alongSide(frame, side, BAR_INSET));
  });
}

/** A sticker for every piece, sheet by sheet. It reads along the piece's first size, with a bar on each banded edge. */
export function addLabels(canvas: PdfCanvas, sheets: Sheet[], stickers: Stickers, job: string): void {
  const { columns, rows } = stickers;
  const paper = PAPER_SIZES[stickers.paper];
  const [width, height, pitch] = [stickers.width, stickers.height, stickers.pitch].map(
    (mm) => mm * POINTS_PER_MM,
  );
  const [left, top] = [(paper.width - width - (columns - 1) * pitch) / 2, (paper.height - rows * height) / 2];
  const room = { left: 0, top: 0, width: width - 2 * TEXT_INSET - 4, height: height - 2 * TEXT_INSET + 4 };
  const linesByPiece = new Map<number, Line[]>();
  let count = 0;
  canvas.addPage(paper);
  for (const sheet of sheets) {
    const placements = sheet.placements.toSorted((a, b) => a.piece - b.piece);
    for (let repeat = 0; repeat < sheet.repeats; repeat++) {
      const origin = [sheet.firstNumber && `Sheet ${sheet.firstNumber + repeat}`, shorten(job, 24)]
        .filter(Boolean)
        .join(' · ');
      for (const placed of placements) {
        const place = count++ % (columns * rows);
        if (place === 0 && count > 1) canvas.addPage(paper);
        const frame = {
          left: left + pitch * (place % columns),
          top: top + height * Math.floor(place / columns),
          width,
          height,
        };
        const lines = linesByPiece.get(placed.piece) ?? linesOf(placed, sheet, room, canvas.measure);
        linesByPiece.set(placed.piece, lines);
        drawLabel(canvas, frame, placed, lines, origin);
      }
    }
  }
}
