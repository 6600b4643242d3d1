import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Placed, placedEdges, type Sheet } from '../../formats/sheets.ts';
import type { Size } from '../wording.ts';
import type { Box, View } from './view.ts';

const EDGE = '#4d5763';
const BANDING = '#7a3e00';

export type Visible = { placement: Placed; box: Box };

export function visiblePlacements(sheet: Sheet, view: View): Visible[] {
  const visible: Visible[] = [];
  for (const placement of sheet.placements) {
    const box = view.box(placement);
    if (box) visible.push({ placement, box });
  }
  return visible;
}

const outline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}h${-width}z`;

/** A bar inside each banded edge. */
function paintBanding(context: CanvasRenderingContext2D, { placement, box }: Visible): void {
  if (!placement.edges) return;
  const edges = placedEdges(placement.edges, placement.rotated);
  const { x, y, width, height } = box;
  const bar = Math.min(3, width / 4, height / 4);
  context.fillStyle = BANDING;
  if (edges.top) context.fillRect(x, y, width, bar);
  if (edges.bottom) context.fillRect(x, y + height - bar, width, bar);
  if (edges.left) context.fillRect(x, y, bar, height);
  if (edges.right) context.fillRect(x + width - bar, y, bar, height);
}

/** On a canvas: as thousands of SVG elements, pieces would be styled and painted again at every move. */
export function Pieces(props: { visible: Visible[]; colours: string[]; frame: Size }): VNode {
  const { visible, colours, frame } = props;
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    // Setting the size also clears the canvas.
    context.canvas.width = Math.round(frame.width * devicePixelRatio);
    context.canvas.height = Math.round(frame.height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.translate(0.5, 0.5);
    context.strokeStyle = EDGE;
    for (const { placement, box } of visible) {
      context.fillStyle = colours[placement.piece];
      context.fillRect(box.x, box.y, box.width, box.height);
      context.strokeRect(box.x, box.y, box.width, box.height);
      paintBanding(context, { placement, box });
    }
  }, [visible, colours, frame]);

  return <canvas ref={canvas} style={{ width: `${frame.width}px`, height: `${frame.height}px` }} />;
}

/** Veils the sheet, and draws one row's pieces again on top. */
export function LitPieces(props: { visible: Visible[]; piece: number; colour: string; sheet: Box }): VNode {
  const lit = props.visible.filter(({ placement }) => placement.piece === props.piece);
  return (
    <>
      <path class="veil" d={outline(props.sheet)} />
      <path class="lit-pieces" d={lit.map(({ box }) => outline(box)).join('')} fill={props.colour} />
    </>
  );
}
