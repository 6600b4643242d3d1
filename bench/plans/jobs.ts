// Seeded jobs of many kinds, in whole millimetres.

import { Random } from '../../solver/engines/shared/random.ts';
import type { CuttingPlanInput, PlanPieceInput, StockInput } from '../../solver/model/index.ts';

type Range = [least: number, greatest: number];

const BOARD = { width: 2800, height: 2070 };

export function drawPieces(
  random: Random,
  rows: number,
  sides: Range,
  copies: Range = [1, 1],
): PlanPieceInput[] {
  return Array.from({ length: rows }, () => ({
    width: random.between(...sides),
    height: random.between(...sides),
    quantity: random.between(...copies),
  }));
}

export const drawStock = (random: Random, sizes: number): StockInput[] =>
  Array.from({ length: sizes }, () => ({
    width: random.between(1200, 3000),
    height: random.between(1000, 2100),
  }));

/** Sides, bottoms, shelves and doors, the doors with their grain. */
function drawCabinets(random: Random, count: number): PlanPieceInput[] {
  return Array.from({ length: count }, () => {
    const width = 50 * random.between(6, 20);
    const [height, depth] = [
      [720, 560],
      [720, 320],
      [900, 320],
      [2000, 560],
    ][random.below(4)];
    return [
      { width: height, height: depth, quantity: 2 },
      { width: width - 36, height: depth, quantity: 2 },
      { width: width - 38, height: depth - 20, quantity: random.between(1, 3) },
      { width: height - 4, height: width - 4, canRotate: false },
    ];
  }).flat();
}

const JOBS = {
  '5 cabinets': (random) => ({ pieces: drawCabinets(random, 5), stock: [BOARD] }),
  '30 cabinets': (random) => ({ pieces: drawCabinets(random, 30), stock: [BOARD] }),
  '80 large pieces': (random) => ({ pieces: drawPieces(random, 80, [300, 1800]), stock: [BOARD] }),
  '300 small pieces': (random) => ({ pieces: drawPieces(random, 300, [100, 900]), stock: [BOARD] }),
  '60 pieces, 5 stock sizes': (random) => ({
    pieces: drawPieces(random, 60, [200, 1000]),
    stock: drawStock(random, 5),
  }),
  '20 sizes, 2,000 copies': (random) => ({
    pieces: drawPieces(random, 20, [200, 1300], [50, 150]),
    stock: [BOARD],
  }),
} satisfies Record<string, (random: Random) => CuttingPlanInput>;

export type Job = keyof typeof JOBS;
export const JOB_NAMES = Object.keys(JOBS) as Job[];

export const drawJob = (job: Job, seed: number): CuttingPlanInput => ({
  ...JOBS[job](new Random(seed)),
  kerf: 3,
});

export const drawLargeJob = (rows: number, copies: number): CuttingPlanInput => ({
  pieces: drawPieces(new Random(rows), rows, [100, 1000], [copies, copies]),
  stock: [BOARD],
  kerf: 3,
  guillotine: true,
});
