export const INK = '#1f2933';
export const WASTE = '#f4f4f2';
export const WASTE_HATCH = '#c9c9c4';
export const CUT = '#b3261e';
export const OFFCUT = '#1b6b3a';
export const PAPER = '#ffffff';

/** Hues this far apart never repeat, and each is far from the last few. */
const GOLDEN_ANGLE = 137.508;
/** All light enough for INK to be read on them. */
const LIGHTNESSES = [0.8, 0.86, 0.75];

function pastel(index: number): string {
  const hue = (205 + index * GOLDEN_ANGLE) % 360;
  const lightness = LIGHTNESSES[index % LIGHTNESSES.length];
  const reach = 0.6 * (1 - lightness);
  const channel = (offset: number): string => {
    const sector = (offset + hue / 30) % 12;
    const level = lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(255 * level)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}

/** A `#rrggbb` fill for each piece or placement. Those of one size, either way round, share theirs. */
export function colourPieces(pieces: readonly { width: number; height: number }[]): string[] {
  const bySize = new Map<string, string>();
  return pieces.map(({ width, height }) => {
    const size = `${Math.max(width, height)} ${Math.min(width, height)}`;
    const colour = bySize.get(size) ?? pastel(bySize.size);
    bySize.set(size, colour);
    return colour;
  });
}

const BANDING_COLOURS = ['#1f2933', '#1d4ed8', '#b45309', '#7e22ce', '#0f766e'];
/** In line widths. They tell bandings apart on paper without colour. */
const BANDING_DASHES = [[], [3, 1], [1, 1], [4, 1, 1, 1]];

/** How to draw the banding with this index. Twenty differ. */
export const bandingLine = (index: number): { colour: string; dashes: number[] } => ({
  colour: BANDING_COLOURS[index % BANDING_COLOURS.length],
  dashes: BANDING_DASHES[index % BANDING_DASHES.length],
});
