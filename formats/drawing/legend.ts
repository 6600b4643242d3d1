import { CUT, INK, OFFCUT, PAPER } from '../colours.ts';
import type { Sheet } from '../sheets.ts';
import type { Canvas, Frame, Pen } from './canvas.ts';
import { bandingPen, drawCaption } from './pieces.ts';
import { shorten } from './text.ts';

/** More cannot be told apart by their lines. The list of pieces names them all. */
const MOST_BANDINGS = 8;
/** In font sizes. */
const SAMPLE_WIDTH = 2.6;
const ROW_HEIGHT = 1.7;

interface Entry {
  words: string;
  pen: Pen;
  sample(frame: Frame): void;
}

function drawArrow(canvas: Canvas, left: number, right: number, y: number, head: number): void {
  canvas.line([left, y, right, y]);
  canvas.line([left + head, y - head / 2, left, y, left + head, y + head / 2]);
  canvas.line([right - head, y - head / 2, right, y, right - head, y + head / 2]);
}

function entriesOf(canvas: Canvas, sheet: Sheet, size: number): Entry[] {
  const { placements, offcuts, cuts, bandings } = sheet;
  const thin = size / 12;
  const names = new Set(placements.flatMap(({ edges }) => (edges ? Object.values(edges) : [])));
  const entries: (Entry | false)[] = [
    placements.some(({ hasGrain }) => hasGrain) && {
      words: 'Grain runs this way',
      pen: { colour: INK, width: 1.5 * thin },
      sample: ({ left, top, width, height }) =>
        drawArrow(canvas, left, left + width, top + height / 2, size / 2),
    },
    ...[...names].slice(0, MOST_BANDINGS).map(
      (name): Entry => ({
        words: `Banding: ${shorten(name, 40)}`,
        pen: bandingPen(bandings.get(name) ?? 0, size / 4),
        sample: ({ left, top, width, height }) =>
          canvas.line([left, top + height / 2, left + width, top + height / 2]),
      }),
    ),
    cuts.length > 0 && {
      words: 'Cut, with its step',
      pen: { colour: CUT, width: thin },
      sample: (frame) => {
        const { left, top, width, height } = frame;
        canvas.line([left, top + height / 2, left + width, top + height / 2]);
        canvas.box({ ...frame, left: left + (width - height) / 2, width: height }, PAPER, {
          isRounded: true,
        });
        drawCaption(canvas, { lines: ['1'], fontSize: 0.75 * size, isTurned: false }, frame);
      },
    },
    offcuts.length > 0 && {
      words: 'Offcut',
      pen: { colour: OFFCUT, width: thin, dashes: [4 * thin, 3 * thin] },
      sample: (frame) => canvas.box(frame, PAPER),
    },
    { words: 'Waste', pen: { colour: INK, width: thin }, sample: (frame) => canvas.hatch(frame) },
  ];
  return entries.filter((entry) => entry !== false);
}

/** What the marks of a sheet's drawing mean, in as many rows as `width` takes. */
export function legendOf(
  canvas: Canvas,
  sheet: Sheet,
  width: number,
  size: number,
): { height: number; draw(left: number, top: number): void } {
  let [x, y] = [0, 0];
  const placed = entriesOf(canvas, sheet, size).map((entry) => {
    const length = size * (SAMPLE_WIDTH + 2 + canvas.measure(entry.words));
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT * size];
    x += length;
    return { ...entry, x: x - length, y };
  });
  return {
    height: y + ROW_HEIGHT * size,
    draw(left, top) {
      for (const { words, pen, sample, x, y } of placed) {
        const frame = { left: left + x, top: top + y, width: SAMPLE_WIDTH * size, height: 1.2 * size };
        canvas.group('legend', pen, () => sample(frame));
        canvas.text(words, frame.left + frame.width + size / 2, frame.top + 0.95 * size, { size });
      }
    },
  };
}
