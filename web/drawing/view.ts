import type { Size } from '../wording.ts';

export type Point = { x: number; y: number };
/** In pixels, from the frame's upper left corner. */
export type Box = Point & Size;
/** In pixels too, but `x` and `y` are its centre. */
export type Patch = Point & Size;

/** Zoom 1 fits the sheet. The centre of the frame shows the point `x`, `y`, as shares of the sheet's sides. */
export type Camera = Point & { zoom: number };
export const FITTED: Camera = { zoom: 1, x: 0.5, y: 0.5 };
const GREATEST_ZOOM = 10_000;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Converts between the sheet, whose y runs up, and the screen, whose y runs down. */
export class View {
  readonly sheet: Size;
  readonly frame: Size;
  readonly camera: Camera;
  /** Pixels for one unit of length. */
  readonly scale: number;

  /** A bare view leaves no room for the dimensions and the controls. */
  constructor(sheet: Size, frame: Size, camera: Camera, isBare = false) {
    const [across, down] = isBare ? [2, 2] : frame.width < 500 ? [64, 104] : [104, 136];
    const fit = Math.min(
      Math.max(1, frame.width - across) / sheet.width,
      Math.max(1, frame.height - down) / sheet.height,
    );
    this.sheet = sheet;
    this.frame = frame;
    this.camera = camera;
    this.scale = fit * camera.zoom;
  }

  toScreen(x: number, y: number): Point {
    return {
      x: this.frame.width / 2 + (x - this.camera.x * this.sheet.width) * this.scale,
      y: this.frame.height / 2 - (y - this.camera.y * this.sheet.height) * this.scale,
    };
  }

  /** The part of a rectangle that is in sight, on whole pixels; null if there is none. */
  box({ x, y, width, height }: Point & Size): Box | null {
    const [from, to] = [this.toScreen(x, y + height), this.toScreen(x + width, y)];
    if (to.x < 0 || to.y < 0 || from.x > this.frame.width || from.y > this.frame.height) return null;
    // Cut off outside the frame, where the false edge is not seen.
    const [left, top] = [Math.round(Math.max(-4, from.x)), Math.round(Math.max(-4, from.y))];
    const right = Math.round(Math.min(this.frame.width + 4, to.x));
    const bottom = Math.round(Math.min(this.frame.height + 4, to.y));
    return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  }

  placementAt<Placement extends Box>(placements: Placement[], point: Point): Placement | undefined {
    const origin = this.toScreen(0, 0);
    const [x, y] = [(point.x - origin.x) / this.scale, (origin.y - point.y) / this.scale];
    return placements.find((at) => x >= at.x && x < at.x + at.width && y >= at.y && y < at.y + at.height);
  }

  /** The camera that zooms by `factor` and brings what is at `from` to `to`. The sheet cannot be lost. */
  moved(from: Point, to: Point, factor: number): Camera {
    const zoom = clamp(this.camera.zoom * factor, 1, GREATEST_ZOOM);
    if (zoom === 1) return FITTED;
    const scale = (this.scale * zoom) / this.camera.zoom;
    const shift = (axis: 'x' | 'y', side: keyof Size): number => {
      const middle = this.frame[side] / 2;
      return ((from[axis] - middle) / this.scale - (to[axis] - middle) / scale) / this.sheet[side];
    };
    return {
      zoom,
      x: clamp(this.camera.x + shift('x', 'width'), 0, 1),
      y: clamp(this.camera.y - shift('y', 'height'), 0, 1),
    };
  }
}
