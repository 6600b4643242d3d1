import type { Layout, Placement } from '../solver/model/index.ts';

/** A length as plain digits: no float noise, exponent or thousands separator. */
export const formatLength = new Intl.NumberFormat('en-US', {
  maximumSignificantDigits: 15,
  useGrouping: false,
}).format;

export const formatSize = ({ width, height }: { width: number; height: number }): string =>
  `${formatLength(width)} × ${formatLength(height)}`;

export const withUnit = (text: string, { unit }: Pick<Layout, 'unit'>): string =>
  unit ? `${text} ${unit.toLowerCase()}` : text;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** Users' text on one line, without the control characters and lone surrogates that file formats forbid. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim();

export type Quality = Pick<Layout, 'fill' | 'status' | 'area' | 'lowerBound'>;

/** Rounded so that neither the fill nor the distance from the optimum looks better than it is. */
export function describeQuality({ fill, status, area, lowerBound }: Quality): string {
  const tenths = Math.floor(1000 * fill + 1e-9);
  const excess = Math.ceil(1e4 * (area / lowerBound - 1)) / 100;
  const proof = status === 'OPTIMAL' ? 'proven smallest' : `at most ${excess}% above the smallest possible`;
  return `${tenths / 10}% used, ${(1000 - tenths) / 10}% waste, ${proof}`;
}

export function describeLayout(layout: Layout): string {
  const cuts = layout.cuts.length ? `, ${counted(layout.cuts.length, 'cut')}` : '';
  return `${counted(layout.placements.length, 'piece')}${cuts}, ${describeQuality(layout)}`;
}

export function titleOf(layout: Layout): string {
  const size = withUnit(formatSize(layout), layout);
  return layout.name ? `${oneLine(layout.name)}: ${size}` : `Sheet ${size}`;
}

/** What names a piece in every drawing and table: its row in the input, counted from 1. */
export const markOf = ({ piece }: Pick<Placement, 'piece'>): string => `#${piece + 1}`;

export const nameOf = (placement: Placement): string =>
  `${markOf(placement)} ${oneLine(placement.label ?? '')}`.trimEnd();
