import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Sheet } from '../../formats/sheets.ts';
import { counted, sizeWithUnit } from '../wording.ts';
import { type Captioned, Captions, fitCaptions } from './captions.tsx';
import { Cuts } from './cuts.tsx';
import { LitPieces, Pieces, visiblePlacements } from './pieces.tsx';
import type { Box, View } from './view.ts';

/** How the drawings of one answer are tied to the table. Pieces are indexes into the input's. */
export interface Painting {
  colours: string[];
  /** -1 for none. */
  litPiece: number;
  onHover(piece: number | null): void;
  onPick(piece: number | null): void;
}

interface PictureProps {
  sheet: Sheet;
  view: View;
  painting: Painting;
  areCutsShown?: boolean;
  /** Drawn on top, in the frame's pixels. */
  children?: ComponentChildren;
}

/** Null until the frame has been measured. */
export const sheetBox = (view: View): Box | null =>
  view.frame.width ? view.box({ x: 0, y: 0, width: view.sheet.width, height: view.sheet.height }) : null;

/** Lies under the pieces, and shows where there is none. */
function Patch({ kind, box: { x, y, width, height } }: { kind: 'waste' | 'offcut'; box: Box }): VNode {
  return (
    <div class={kind} style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }} />
  );
}

const visibleOffcuts = ({ offcuts }: Sheet, view: View): Captioned[] =>
  offcuts.flatMap((offcut) => {
    const box = view.box(offcut);
    return box ? [{ placement: { ...offcut, label: 'Offcut' }, box }] : [];
  });

/** One sheet as a view sees it. It fills a `.frame`. */
export function Picture({ sheet, view, painting, areCutsShown, children }: PictureProps): VNode {
  const { colours, litPiece } = painting;
  const visible = useMemo(() => visiblePlacements(sheet, view), [sheet, view]);
  const offcuts = useMemo(() => visibleOffcuts(sheet, view), [sheet, view]);
  const fitted = useMemo(() => fitCaptions(visible, sheet.unit), [visible, sheet]);
  // Preact skips a memoised element, so lighting a row redraws nothing but that row.
  const captions = useMemo(
    () => (
      <>
        <Captions kind="captions" captions={fitted} />
        <Captions kind="offcut-captions" captions={fitCaptions(offcuts, sheet.unit)} />
      </>
    ),
    [fitted, offcuts],
  );
  const cuts = useMemo(() => <Cuts sheet={sheet} view={view} captions={fitted} />, [sheet, view, fitted]);
  const box = sheetBox(view);

  return (
    <>
      {box && <Patch kind="waste" box={box} />}
      {box && offcuts.map((offcut, index) => <Patch key={index} kind="offcut" box={offcut.box} />)}
      <Pieces visible={visible} colours={colours} frame={view.frame} />
      <svg
        role="img"
        aria-label={`${counted(sheet.placements.length, 'piece')} on a sheet of ${sizeWithUnit(sheet, sheet.unit)}`}
      >
        {box && (
          <g transform="translate(.5 .5)">
            <rect class="sheet" {...box} />
            {litPiece >= 0 && (
              <LitPieces visible={visible} piece={litPiece} colour={colours[litPiece]} sheet={box} />
            )}
            {captions}
            {areCutsShown && cuts}
            {children}
          </g>
        )}
      </svg>
    </>
  );
}
