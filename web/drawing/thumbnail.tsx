import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Sheet } from '../../formats/sheets.ts';
import { type Painting, Picture } from './picture.tsx';
import { pointOf, useSize } from './use-view.ts';
import { FITTED, View } from './view.ts';

/** The frame's width over its height. A sheet of another shape stands in the middle of it. */
const [TALLEST, FLATTEST] = [0.8, 8];

/** A plan may have hundreds of patterns, and each picture holds a canvas. */
function useIsNear(element: RefObject<HTMLElement | null>): boolean {
  const [isNear, setNear] = useState(false);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setNear(entries[entries.length - 1].isIntersecting),
      {
        rootMargin: '600px',
      },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isNear;
}

/** A whole sheet, as wide as its place. It leaves the wheel to the page. */
export function Thumbnail(props: { sheet: Sheet; painting: Painting; isEager: boolean }): VNode {
  const { sheet, painting } = props;
  const element = useRef<HTMLDivElement>(null);
  const frame = useSize(element);
  const isNear = useIsNear(element);
  const view = useMemo(() => new View(sheet, frame, FITTED, true), [sheet, frame]);
  const pieceAt = (event: MouseEvent): number | null =>
    view.placementAt(sheet.placements, pointOf(event))?.piece ?? null;

  return (
    <div
      ref={element}
      class="frame thumbnail"
      style={{ aspectRatio: String(Math.min(FLATTEST, Math.max(TALLEST, sheet.width / sheet.height))) }}
      onPointerMove={(event) => painting.onHover(pieceAt(event))}
      onPointerLeave={() => painting.onHover(null)}
      onPointerUp={(event) => painting.onPick(pieceAt(event))}
    >
      {(props.isEager || isNear) && <Picture sheet={sheet} view={view} painting={painting} />}
    </div>
  );
}
