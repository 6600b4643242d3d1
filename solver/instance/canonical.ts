import { createHash } from 'node:crypto';
import type { AssortmentInput } from '../model/input.ts';
import { denoise } from './decimals.ts';
import type { Kind } from './instance.ts';

/** Equal pieces in the caller's unit, long side first if they may turn. */
export interface CanonicalKind extends Kind {
  /** Which of the input's pieces these are, in input order. */
  sources: number[];
}

/** An input with everything taken out that cannot change the answer. */
export interface Canonical {
  kinds: CanonicalKind[];
  kerf: number;
  margin: number;
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
  maxAspectRatio: number;
  powerOfTwo: boolean;
  guillotine: boolean;
}

/** The kinds among the pieces with these indexes, largest first. */
export function groupPieces(
  { pieces, allowRotation }: Pick<AssortmentInput, 'pieces' | 'allowRotation'>,
  indexes: Iterable<number> = pieces.keys(),
): CanonicalKind[] {
  const kinds = new Map<string, CanonicalKind>();
  for (const index of indexes) {
    const piece = pieces[index];
    let [width, height] = [denoise(piece.width), denoise(piece.height)];
    const canTurn = (piece.canRotate ?? allowRotation ?? true) && width !== height;
    if (canTurn && width < height) [width, height] = [height, width];
    const key = `${width} ${height} ${canTurn}`;
    const kind = kinds.get(key) ?? { width, height, canTurn, count: 0, sources: [] };
    kind.count += piece.quantity ?? 1;
    kind.sources.push(index);
    kinds.set(key, kind);
  }
  return [...kinds.values()].sort(
    (a, b) =>
      b.width * b.height - a.width * a.height ||
      b.width - a.width ||
      b.height - a.height ||
      Number(a.canTurn) - Number(b.canTurn),
  );
}

export function canonicalize(input: AssortmentInput): Canonical {
  const sheet = input.sheet ?? {};
  return {
    kinds: groupPieces(input),
    kerf: denoise(input.kerf ?? 0),
    margin: denoise(input.margin ?? 0),
    minWidth: denoise(sheet.width ?? sheet.minWidth ?? 0),
    maxWidth: denoise(sheet.width ?? sheet.maxWidth ?? Infinity),
    minHeight: denoise(sheet.height ?? sheet.minHeight ?? 0),
    maxHeight: denoise(sheet.height ?? sheet.maxHeight ?? Infinity),
    maxAspectRatio: sheet.maxAspectRatio ?? Infinity,
    powerOfTwo: sheet.powerOfTwo ?? false,
    guillotine: input.guillotine ?? false,
  };
}

/** Stored records are found by this hash, so the text that is hashed must never change. */
export function hashOf(canonical: Canonical): string {
  const { kinds, kerf, margin, minWidth, maxWidth, minHeight, maxHeight } = canonical;
  const { maxAspectRatio, powerOfTwo, guillotine } = canonical;
  const lines = [
    [kerf, margin, minWidth, maxWidth, minHeight, maxHeight, maxAspectRatio, powerOfTwo, guillotine],
    ...kinds.map(({ width, height, canTurn, count }) => [width, height, canTurn, count]),
  ];
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}
