import type { Random } from '../shared/random.ts';

/** How one attempt weighs its moves. No setting suits every input, so each attempt draws its own. */
export interface Tactics {
  /** As a share of the mean piece's area. */
  segmentCost: number;
  /** Prices are in segment costs: for a piece's area and long side against the mean piece's, and by chance. */
  areaPrice: number;
  lengthPrice: number;
  noise: number;
  /** Added to the price of kinds that earlier attempts left over. */
  urgency: ReadonlyMap<number, number>;
  fillsLowestGap: boolean;
  /** How many pieces the beam chooses from at a time. */
  window: number;
  /** How strongly larger pieces enter the window first; 0 for not at all. */
  orderBias: number;
}

export const PLAIN_TACTICS: Tactics = {
  segmentCost: 0.03,
  areaPrice: 0.6,
  lengthPrice: 0.3,
  noise: 0,
  urgency: new Map(),
  fillsLowestGap: true,
  window: 300,
  orderBias: 1,
};

export function drawTactics(random: Random, pieces: number): Tactics {
  return {
    segmentCost: (random.logBetween(0.5, 2) * 0.25) / Math.sqrt(Math.min(pieces, 300)),
    areaPrice: random.fraction(),
    lengthPrice: random.fraction(),
    noise: random.fraction() * 0.2,
    urgency: new Map(),
    fillsLowestGap: random.fraction() < (pieces > 300 ? 0.6 : 0.15),
    window: Math.round(random.logBetween(200, 1000)),
    orderBias: random.fraction() * 2,
  };
}

/** Tactics near those of a promising attempt, which hurry the kinds that it left over. */
export function varyTactics(tactics: Tactics, leftover: readonly number[], random: Random): Tactics {
  const urgency = new Map(tactics.urgency);
  for (const kind of new Set(leftover)) urgency.set(kind, (urgency.get(kind) ?? 0) + 0.5 * random.fraction());
  return {
    ...tactics,
    segmentCost: tactics.segmentCost * random.logBetween(0.7, 1.4),
    areaPrice: tactics.areaPrice * random.logBetween(0.7, 1.4),
    lengthPrice: tactics.lengthPrice * random.logBetween(0.7, 1.4),
    urgency,
  };
}
