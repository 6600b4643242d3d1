/** A rectangle on a canvas, from its top left corner. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Pen {
  colour: string;
  width: number;
  /** The lengths of its dashes and gaps, in turn. */
  dashes?: readonly number[];
}

export interface TextStyle {
  size: number;
  /** Which point of the text `x` is: its start, its middle or its end. */
  anchor?: 0 | 0.5 | 1;
  /** Reads from bottom to top. */
  isTurned?: boolean;
  isBold?: boolean;
}

/** The width of a text at font size 1. */
export type Measure = (text: string) => number;

/** What SVG and PDF both offer. A `tip` shows where a pointer rests, if the format has pointers. */
export interface Canvas {
  measure: Measure;
  /** Lines, outlines and letters are drawn with the pen of the group that they are in. */
  group(name: string, pen: Pen, draw: () => void): void;
  box(frame: Frame, fill: string | null, extras?: { isRounded?: boolean; tip?: () => string }): void;
  hatch(frame: Frame): void;
  /** Through the points x, y, x, y and so on. */
  line(points: readonly number[], tip?: () => string): void;
  text(text: string, x: number, baseline: number, style: TextStyle): void;
}

/** To a hundredth, which no eye or printer tells from the true position. */
export const rounded = (position: number): number => Math.round(100 * position) / 100;
