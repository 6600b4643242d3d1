import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Placed, Sheet } from '../../formats/sheets.ts';
import { IconButton } from '../shell/icon.tsx';
import { formatLength, sizeWithUnit, withUnit } from '../wording.ts';
import { type Painting, Picture, sheetBox } from './picture.tsx';
import { useView } from './use-view.ts';
import type { Box, Point } from './view.ts';

/** The sheet's width above it, and its height to its left. */
function Dimensions({ sheet, box: { x, y, width, height } }: { sheet: Sheet; box: Box }): VNode {
  return (
    <g class="dimensions">
      <path d={`M${x} ${y - 14}v8m0-4h${width}m0-4v8M${x - 14} ${y}h8m-4 0v${height}m-4 0h8`} />
      <text transform={`translate(${x + width / 2} ${y - 21})`}>
        {withUnit(formatLength(sheet.width, sheet.unit), sheet)}
      </text>
      <text transform={`translate(${x - 21} ${y + height / 2}) rotate(-90)`}>
        {withUnit(formatLength(sheet.height, sheet.unit), sheet)}
      </text>
    </g>
  );
}

function Readout({ sheet: { unit }, placement }: { sheet: Sheet; placement: Placed }): VNode {
  const { piece, label, x, y, rotated } = placement;
  return (
    <p class="readout">
      <strong>{label ?? `Piece ${piece + 1}`}</strong>
      <span>
        {sizeWithUnit(placement, unit)} at x {formatLength(x, unit)}, y {formatLength(y, unit)}
        {rotated && ', turned'}
      </span>
    </p>
  );
}

/** One sheet, to zoom and pan. */
export function Drawing({ sheet, painting }: { sheet: Sheet; painting: Painting }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [pointedAt, setPointedAt] = useState<Placed>();
  const [areCutsShown, setCutsShown] = useState(true);

  function pieceAt(point: Point | null): number | null {
    const placement = point ? view.placementAt(sheet.placements, point) : undefined;
    if (point) setPointedAt(placement);
    return placement?.piece ?? null;
  }

  const { view, zoomIn, zoomOut, fit, handlers } = useView(sheet, frame, {
    onPoint: (point) => painting.onHover(pieceAt(point)),
    onClick: (point) => painting.onPick(pieceAt(point)),
  });

  useLayoutEffect(() => {
    fit();
    setPointedAt(undefined);
  }, [sheet.width, sheet.height, sheet.placements.length]);

  const box = sheetBox(view);
  const isPointedAtLit = pointedAt?.piece === painting.litPiece && sheet.placements.includes(pointedAt);

  return (
    <div class="drawing">
      <div
        ref={frame}
        class={view.camera.zoom > 1 ? 'frame zoomed' : 'frame'}
        role="application"
        aria-label="Sheet. Plus and minus zoom, the arrow keys pan, and 0 fits the sheet."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that its label names
        tabIndex={0}
        {...handlers}
      >
        <Picture sheet={sheet} view={view} painting={painting} areCutsShown={areCutsShown}>
          {box && <Dimensions sheet={sheet} box={box} />}
        </Picture>
      </div>
      {isPointedAtLit && <Readout sheet={sheet} placement={pointedAt} />}
      <div class="view-controls">
        {sheet.cuts.length > 0 && (
          <label class="check">
            <input type="checkbox" checked={areCutsShown} onChange={() => setCutsShown(!areCutsShown)} /> Cuts
          </label>
        )}
        <IconButton icon="minus" label="Zoom out" onClick={zoomOut} />
        <IconButton icon="plus" label="Zoom in" onClick={zoomIn} />
        <IconButton icon="fit" label="Fit the sheet" onClick={fit} />
      </div>
    </div>
  );
}
