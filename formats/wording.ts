// Sizes and layouts in words, for the files, the command and the page. It is safe in a browser.
import { type Layout, onlyFits, type Placement, type Unit } from '../solver/model/index.ts';

export interface Size {
  width: number;
  height: number;
}

const FINEST_FRACTION = 128;

const withoutExponent = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15, useGrouping: false });

/** For programs to read: no float noise, exponent or thousands separator. */
export function formatDecimal(value: number, digits = 15): string {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(digits));
  const text = String(rounded);
  return text.includes('e') ? withoutExponent.format(rounded) : text;
}

function asFraction(inches: number): string | undefined {
  const parts = Math.round(inches * FINEST_FRACTION);
  if (parts <= 0 || Math.abs(inches * FINEST_FRACTION - parts) > 1e-9) return undefined;
  let [above, below] = [parts % FINEST_FRACTION, FINEST_FRACTION];
  if (above === 0) return undefined;
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  const whole = Math.floor(parts / FINEST_FRACTION);
  return whole ? `${whole} ${above}/${below}` : `${above}/${below}`;
}

/** For people to read, without the unit's name. Inches are a fraction wherever they are exactly one. */
export const formatLength = (length: number, unit?: Unit | null): string =>
  (unit === 'IN' && asFraction(length)) || formatDecimal(length, 13);

export const formatSize = ({ width, height }: Size, unit?: Unit | null): string =>
  `${formatLength(width, unit)} × ${formatLength(height, unit)}`;

export const withUnit = (text: string, { unit }: Pick<Layout, 'unit'>): string =>
  unit ? `${text} ${unit.toLowerCase()}` : text;

/** The unit that goods are sold by, and how many of the caller's make one. */
const TRADE_UNITS: Partial<Record<Unit, [name: string, size: number]>> = {
  MM: ['m', 1000],
  CM: ['m', 100],
  M: ['m', 1],
  IN: ['ft', 12],
  FT: ['ft', 1],
};

/** In m² or ft², unless it is too small to show in them. */
export function formatArea(area: number, unit?: Unit | null): string {
  const [name, size] = (unit && TRADE_UNITS[unit]) || [];
  const amount = size ? area / (size * size) : 0;
  if (amount >= 0.01) return `${Number(amount.toFixed(amount < 1 ? 3 : 2))} ${name}²`;
  return unit ? `${formatLength(area)} ${unit.toLowerCase()}²` : formatLength(area);
}

/** A total length of banding or of cuts, in m or ft. It is rounded up, so that what is bought is enough. */
export function formatRun(length: number, unit?: Unit | null): string {
  const [name, size] = (unit && TRADE_UNITS[unit]) || [unit?.toLowerCase(), 1];
  const amount = formatDecimal(Math.ceil((100 * length) / size - 1e-6) / 100);
  return name ? `${amount} ${name}` : amount;
}

const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 4 });

/** In whatever currency the stock was priced in. */
export const formatCost = (cost: number): string => money.format(cost);

const tenthsUsed = (fill: number): number => Math.floor(1000 * fill + 1e-9);

/** Rounded down, so that only a sheet without waste reads 100%. */
export const formatFill = (fill: number): string => `${tenthsUsed(fill) / 10}%`;

export const formatWaste = (fill: number): string => `${(1000 - tenthsUsed(fill)) / 10}%`;

const grouped = new Intl.NumberFormat('en-US');

export const counted = (count: number, noun: string): string =>
  `${grouped.format(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Users' text on one line, without the control characters and lone surrogates that file formats forbid. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim();

export type Quality = Pick<Layout, 'fill' | 'status' | 'area' | 'lowerBound'> &
  Parameters<typeof onlyFits>[0];

/** Rounded so that neither the fill nor the distance from the optimum looks better than it is. */
export function describeQuality(layout: Quality): string {
  const { fill, status, area, lowerBound } = layout;
  const excess = Math.ceil(1e4 * (area / lowerBound - 1)) / 100;
  const proof = status === 'OPTIMAL' ? 'proven smallest' : `at most ${excess}% above the smallest possible`;
  return `${formatFill(fill)} used, ${formatWaste(fill)} waste, ${onlyFits(layout) ? 'it fits' : proof}`;
}

export function describeLayout(layout: Layout): string {
  const cuts = layout.cuts.length ? `, ${counted(layout.cuts.length, 'cut')}` : '';
  return `${counted(layout.placements.length, 'piece')}${cuts}, ${describeQuality(layout)}`;
}

export function titleOf(layout: Layout): string {
  const size = withUnit(formatSize(layout, layout.unit), layout);
  return layout.name ? `${oneLine(layout.name)}: ${size}` : `Sheet ${size}`;
}

/** What names a piece in every drawing and table: its row in the input, counted from 1. */
export const markOf = ({ piece }: Pick<Placement, 'piece'>): string => `#${piece + 1}`;

export const nameOf = (placement: Pick<Placement, 'piece' | 'label'>): string =>
  `${markOf(placement)} ${oneLine(placement.label ?? '')}`.trimEnd();
