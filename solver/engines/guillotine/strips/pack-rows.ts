import { type Kind, pieceArea, pieceCount, type Size } from '../../../instance/instance.ts';
import type { Placed } from '../../../instance/packing.ts';
import type { Random } from '../../shared/random.ts';
import type { Beam, Site } from './beam.ts';
import { type Row, rowsOf } from './rows.ts';
import { Supply } from './supply.ts';
import type { Tactics } from './tactics.ts';

/** With more pieces left than this, the supply is renewed after half of them. */
const ONE_RUN = 400;
/** Most waste arises among the last pieces, so the beam is at its broadest for so many. */
const ENDGAME = 16;
/** Bounds the beam's memory. */
const MAX_LAYOUTS = 200_000;

export interface RowSettings {
  /** As the strip sees them. */
  kinds: readonly Kind[];
  tactics: Tactics;
  /** Roughly how much of the beam's work to spend. */
  effort: number;
  beam: Beam;
  random: Random;
  isStopped: () => boolean;
}

const shareOfBreadth = (piecesLeft: number): number =>
  Math.max(0.2, Math.min(1, ENDGAME / Math.max(1, piecesLeft)));

const fitsWithin = ({ width, height, canTurn }: Kind, room: Size): boolean =>
  (width <= room.width && height <= room.height) || (canTurn && height <= room.width && width <= room.height);

/** Packs so many copies of each kind into rows within a strip. Undefined if it finds no way. */
export function packRows(
  wanted: ReadonlyMap<number, number>,
  strip: Size,
  settings: RowSettings,
): Row[] | undefined {
  const site = settings.tactics.isClosed
    ? { top: strip.height, holes: [{ x: 0, y: 0, ...strip }] }
    : { top: 0, holes: [] };
  const placed = packInto(site, wanted, strip, settings);
  return placed && rowsOf(placed);
}

/** The same for a strip that has been begun. Returns the new pieces. */
export function packInto(
  begun: Site,
  wanted: ReadonlyMap<number, number>,
  strip: Size,
  settings: RowSettings,
): Placed[] | undefined {
  const { kinds, tactics, effort, beam, random, isStopped } = settings;
  const counts = new Map(wanted);
  const placed: Placed[] = [];
  let site = begun;
  let breadth = 0;
  while (counts.size > 0) {
    const ids = [...counts.keys()];
    const lacking = ids.map(
      (id): Kind => ({
        width: kinds[id].width,
        height: kinds[id].height,
        canTurn: kinds[id].canTurn,
        count: counts.get(id) ?? 0,
      }),
    );
    if (!lacking.every((kind) => fitsWithin(kind, strip))) return undefined;
    const left = pieceCount(lacking);
    if (breadth === 0) {
      let layouts = 0;
      for (let level = 1; level <= left; level++) layouts += shareOfBreadth(level);
      breadth = Math.min(MAX_LAYOUTS, effort / (500 + ids.length / 4)) / layouts;
    }
    const room = site.holes.reduce(
      (sum, hole) => sum + hole.width * hole.height,
      strip.width * (strip.height - site.top),
    );
    const result = beam.run({
      supply: new Supply(lacking, strip, tactics, effort, random),
      site,
      strip,
      slack: room - pieceArea(lacking),
      levels: left > ONE_RUN ? Math.floor(left / 2) : left,
      breadthAt: (level) => Math.ceil(breadth * shareOfBreadth(left - level)),
      isStopped,
    });
    if (!result) return undefined;
    site = result.site;
    for (const piece of result.placed) {
      const { kind } = piece;
      piece.kind = ids[kind];
      placed.push(piece);
      if (--lacking[kind].count > 0) counts.set(ids[kind], lacking[kind].count);
      else counts.delete(ids[kind]);
    }
  }
  return placed;
}
