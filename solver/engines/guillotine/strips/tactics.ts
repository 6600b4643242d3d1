import type { Random } from '../../shared/random.ts';

/** How one attempt weighs its moves. No setting suits every input, so each attempt draws its own. */
export interface Tactics {
  /** The waste that a hole is taken to cause, in mean pieces, before the supply's size is allowed for. */
  holeCost: number;
  /** In hole costs: what a hole costs more for its edges' length, and when few pieces fit it. */
  edgeCost: number;
  scarcityCost: number;
  /** In hole costs: what a piece is worth for its area and long side against the mean piece's, and by chance. */
  areaPrice: number;
  lengthPrice: number;
  noise: number;
  /** What one offcut fewer is worth, in mean pieces. */
  offcutCost: number;
  /** Whether the whole strip is one hole from the start. Otherwise it is filled a row at a time. */
  isClosed: boolean;
}

export function drawTactics(random: Random): Tactics {
  return {
    holeCost: random.logBetween(0.12, 0.75),
    edgeCost: random.logBetween(0.05, 2),
    scarcityCost: random.logBetween(2, 8),
    areaPrice: random.logBetween(0.12, 2.4),
    lengthPrice: random.logBetween(0.12, 2.4),
    noise: random.fraction() * 0.3,
    offcutCost: 0,
    isClosed: random.fraction() < 0.4,
  };
}

/** Tactics near some that did well. */
export function varyTactics(tactics: Tactics, random: Random): Tactics {
  const varied = { ...tactics };
  for (const name of ['holeCost', 'edgeCost', 'scarcityCost', 'areaPrice', 'lengthPrice'] as const) {
    varied[name] *= random.logBetween(0.7, 1.4);
  }
  return varied;
}

/** For when the sheet is settled, and cuts count for more than waste. */
export function drawThriftyTactics(random: Random): Tactics {
  const offcutCost = random.logBetween(0.1, 5);
  return {
    ...drawTactics(random),
    offcutCost,
    holeCost: offcutCost * random.logBetween(0.5, 3),
    edgeCost: 0,
    scarcityCost: 0,
  };
}
