import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { sawSteps } from '../../formats/saw/steps.ts';
import type { Sheet } from '../../formats/sheets.ts';
import type { Patch, View } from './view.ts';

const BADGE_HEIGHT = 16;
/** A shorter cut, in pixels, would be hidden by its own number. */
const SHORTEST_NUMBERED = 30;
const MOST_NUMBERED = 200;
/** Where along a cut its number may stand, in order of preference. */
const BADGE_PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];

type Numbered = Patch & { number: number };

const overlaps = (a: Patch, b: Patch): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 1 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1;

/** A cut has the number of its step at the saw, as on paper. */
function numbersOf(sheet: Sheet): number[] {
  const numbers = sheet.cuts.map((_, index) => index + 1);
  for (const [step, { cuts }] of sawSteps(sheet, sheet.kerf).entries()) {
    for (const cut of cuts) numbers[cut] = step + 1;
  }
  return numbers;
}

function linesInSight({ cuts }: Sheet, numbers: number[], view: View): Numbered[] {
  return cuts.flatMap(({ x1, y1, x2, y2 }, index) => {
    const corner = { x: Math.min(x1, x2), y: Math.min(y1, y2) };
    const box = view.box({ ...corner, width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) });
    if (!box) return [];
    const [width, height] = x1 === x2 ? [0, box.height] : [box.width, 0];
    return [{ number: numbers[index], x: box.x + width / 2, y: box.y + height / 2, width, height }];
  });
}

/** A number keeps clear of captions, of earlier numbers and of the cuts across its own, or waits for more zoom. */
function placeBadges(lines: Numbered[], captions: Patch[]): Numbered[] {
  const long = lines.filter((line) => line.width + line.height >= SHORTEST_NUMBERED).slice(0, MOST_NUMBERED);
  const [level, upright] = [long.filter((line) => line.width), long.filter((line) => line.height)];
  const badges: Numbered[] = [];
  for (const { number, x, y, width, height } of long) {
    const obstacles = [badges, captions, width ? upright : level];
    const badge = BADGE_PLACES.map((share) => ({
      number,
      x: x + (share - 0.5) * width,
      y: y + (share - 0.5) * height,
      width: Math.max(BADGE_HEIGHT, 6 * String(number).length + 6),
      height: BADGE_HEIGHT,
    })).find((place) => !obstacles.some((patches) => patches.some((patch) => overlaps(place, patch))));
    if (badge) badges.push(badge);
  }
  return badges;
}

export function Cuts({ sheet, view, captions }: { sheet: Sheet; view: View; captions: Patch[] }): VNode {
  const numbers = useMemo(() => numbersOf(sheet), [sheet]);
  const lines = linesInSight(sheet, numbers, view);
  const path = lines.map(
    ({ x, y, width, height }) => `M${x - width / 2} ${y - height / 2}l${width} ${height}`,
  );
  return (
    <g class="cuts">
      <path d={path.join('')} />
      {placeBadges(lines, captions).map(({ number, x, y, width, height }) => (
        <g key={`${x} ${y}`} transform={`translate(${x} ${y})`}>
          <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
          <text>{number}</text>
        </g>
      ))}
    </g>
  );
}
