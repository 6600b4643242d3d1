import { type Kind, pieceArea, pieceCount } from '../../instance/instance.ts';

const MOST_LARGE = 200;
const LEAST_SMALL = 20;
/** The large pieces have at least this share of the area, and on average so many times that of any small one. */
const LEAST_AREA_SHARE = 0.25;
const LEAST_RATIO = 20;

/** How many kinds are large: those before the steepest drop in area. 0 if the pieces are not of two such classes. */
export function countLargeKinds(kinds: readonly Kind[]): number {
  const [allPieces, allArea] = [pieceCount(kinds), pieceArea(kinds)];
  const areaOf = (kind: number): number => kinds[kind].width * kinds[kind].height;
  let best = { kinds: 0, drop: 0 };
  for (let kind = 1, pieces = 0, area = 0; kind < kinds.length; kind++) {
    pieces += kinds[kind - 1].count;
    area += kinds[kind - 1].count * areaOf(kind - 1);
    if (pieces > MOST_LARGE || allPieces - pieces < Math.max(LEAST_SMALL, pieces)) break;
    if (area < LEAST_AREA_SHARE * allArea || area < LEAST_RATIO * pieces * areaOf(kind)) continue;
    const drop = areaOf(kind - 1) / areaOf(kind);
    if (drop > best.drop) best = { kinds: kind, drop };
  }
  return best.kinds;
}
