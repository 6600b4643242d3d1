import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Size } from '../wording.ts';
import { FITTED, type Point, View } from './view.ts';

const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
/** A pointer that travels fewer pixels than this has clicked, not dragged. */
const CLICK_TRAVEL = 5;

interface Viewing {
  view: View;
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
  /** For the frame's element. */
  handlers: Record<string, unknown>;
}

interface Pointing {
  onPoint(point: Point | null): void;
  onClick(point: Point | null): void;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export function pointOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Zoom and pan by wheel, drag, pinch and keys. */
export function useView(sheet: Size, element: RefObject<HTMLElement | null>, pointing: Pointing): Viewing {
  const frame = useSize(element);
  const [camera, setCamera] = useState(FITTED);
  const view = useMemo(() => new View(sheet, frame, camera), [sheet, frame, camera]);
  const pressed = useRef(new Map<number, Point>()).current;
  const travel = useRef(0);
  const centre = { x: frame.width / 2, y: frame.height / 2 };

  const move = (from: Point, to: Point, factor = 1): void =>
    setCamera((last) => new View(sheet, frame, last).moved(from, to, factor));
  const pan = (x: number, y: number): void => move(centre, { x: centre.x + x, y: centre.y + y });
  const zoomIn = (): void => move(centre, centre, ZOOM_STEP);
  const zoomOut = (): void => move(centre, centre, 1 / ZOOM_STEP);
  const fit = (): void => setCamera(FITTED);

  const keys: Record<string, () => void> = {
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    '0': fit,
    ArrowLeft: () => pan(PAN_STEP, 0),
    ArrowRight: () => pan(-PAN_STEP, 0),
    ArrowUp: () => pan(0, PAN_STEP),
    ArrowDown: () => pan(0, -PAN_STEP),
    Escape: () => pointing.onClick(null),
  };

  const handlers = {
    onKeyDown(event: KeyboardEvent): void {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    },
    onWheel(event: WheelEvent): void {
      // With nothing left to zoom out of, the wheel scrolls the page.
      if (camera.zoom === 1 && event.deltaY > 0 && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      // A pinch on a trackpad arrives as small steps of the wheel with Ctrl held.
      const speed = event.ctrlKey ? 0.01 : 0.002;
      move(pointOf(event), pointOf(event), Math.exp(-pixels * speed));
    },
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      element.current?.setPointerCapture(event.pointerId);
      if (!pressed.size) travel.current = 0;
      pressed.set(event.pointerId, pointOf(event));
    },
    onPointerMove(event: PointerEvent): void {
      const [from, to] = [pressed.get(event.pointerId), pointOf(event)];
      if (!from) {
        pointing.onPoint(to);
        return;
      }
      const [, other] = [...pressed].find(([id]) => id !== event.pointerId) ?? [];
      pressed.set(event.pointerId, to);
      travel.current += distance(from, to);
      if (!other) move(from, to);
      else
        move(midpoint(from, other), midpoint(to, other), distance(to, other) / (distance(from, other) || 1));
    },
    onPointerUp(event: PointerEvent): void {
      if (pressed.delete(event.pointerId) && travel.current < CLICK_TRAVEL) pointing.onClick(pointOf(event));
    },
    onPointerCancel: (event: PointerEvent): boolean => pressed.delete(event.pointerId),
    onPointerLeave: (): void => pointing.onPoint(null),
  };
  return { view, zoomIn, zoomOut, fit, handlers };
}
