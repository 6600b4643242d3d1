import type { VNode } from 'preact';
import type { Unit } from '../api/types.ts';
import { formatSize } from '../wording.ts';
import type { Box, Patch } from './view.ts';

const LINE_HEIGHT = 15;
/** A piece with a shorter side or length, in pixels, gets no caption. */
const [LEAST_ACROSS, LEAST_ALONG] = [12, 30];
const PADDING = 3;
/** Text is the costly part of a frame, and more captions than this cannot be read at once. */
const MOST_CAPTIONS = 250;

/** A piece or an offcut, and the part of it that is in sight. */
export type Captioned = { placement: Box & { label: string | null }; box: Box };

type Caption = Patch & { key: string; isUpright: boolean; lines: { kind: string; text: string }[] };

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const characterWidths = new Map<string, number>();

/** In pixels, in the captions' bold type. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!characterWidths.has(character)) {
      ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
      characterWidths.set(character, ruler.measureText(character).width);
    }
    width += characterWidths.get(character) ?? 0;
  }
  return width;
}

/** Keeps a number at the end, since that is what tells "Shelf 11" from "Shelf 12". */
function shortened(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const end = `…${/(?<!\d)\d{1,5}$/.exec(text)?.[0] ?? ''}`;
  let left = room - widthOf(end);
  let start = '';
  for (const character of text) {
    left -= widthOf(character);
    if (left < 0) break;
    start += character;
  }
  return start && start.trimEnd() + end;
}

/** The label and the size, as far as they fit; along the piece if it is tall and narrow. */
function captionIfAny({ placement, box }: Captioned, unit: Unit | null): Caption[] {
  const { label } = placement;
  const size = formatSize(placement, unit);
  const wanted = Math.max(widthOf(size), widthOf(label ?? '')) + 2 * PADDING;
  const isUpright = box.width < wanted && box.height > box.width;
  const [along, across] = isUpright ? [box.height, box.width] : [box.width, box.height];
  const room = along - 2 * PADDING;
  const lines = [
    { kind: 'name', text: shortened(label ?? '', room) },
    { kind: 'size', text: widthOf(size) <= room ? size : '' },
  ]
    .filter((line) => line.text)
    .slice(0, across < 2 * LINE_HEIGHT ? 1 : 2);
  if (!lines.length) return [];
  const length = Math.max(...lines.map((line) => widthOf(line.text)));
  const depth = lines.length * LINE_HEIGHT;
  const [width, height] = isUpright ? [depth, length] : [length, depth];
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return [{ key: `${placement.x} ${placement.y}`, ...centre, width, height, isUpright, lines }];
}

/** Captions for the largest pieces in sight. */
export function fitCaptions(visible: Captioned[], unit: Unit | null): Caption[] {
  return visible
    .filter(
      ({ box }) =>
        Math.min(box.width, box.height) >= LEAST_ACROSS && Math.max(box.width, box.height) >= LEAST_ALONG,
    )
    .sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height)
    .slice(0, MOST_CAPTIONS)
    .flatMap((each) => captionIfAny(each, unit));
}

export function Captions({
  captions,
  kind,
}: {
  captions: Caption[];
  kind: 'captions' | 'offcut-captions';
}): VNode {
  return (
    <g class={kind}>
      {captions.map(({ key, x, y, isUpright, lines }) => (
        <g key={key} transform={`translate(${x} ${y}) rotate(${isUpright ? -90 : 0})`}>
          {lines.map(({ kind, text }, line) => (
            <text key={kind} class={kind} y={(line - (lines.length - 1) / 2) * LINE_HEIGHT}>
              {text}
            </text>
          ))}
        </g>
      ))}
    </g>
  );
}
