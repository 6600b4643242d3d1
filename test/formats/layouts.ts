import { Random } from '../../solver/engines/shared/random.ts';

export const WORLDLY = ['Długość', 'Боковина', '侧板', '선반'];
export const HOSTILE = ['<script>"&', '=1+1', 'a\n0\nEOF\0', '50%%d ^J \\U+00B0', 'a;@b', '\ud800-'];

/** Two sheets of four banded shelves with grain, and one with a turned back. A door is left out. */
export function shopPlan() {
  const [shelf, sheet] = [
    { width: 34.5625, height: 11.25 },
    { width: 96, height: 48 },
  ];
  const across = (y, x2 = 96) => ({ x1: 0, x2, y1: y, y2: y, stage: 1 });
  const up = (x, y1, y2) => ({ x1: x, x2: x, y1, y2, stage: 2 });
  const shelves = {
    ...{ ...sheet, stock: 0, material: 'Birch', repeats: 2, fill: 0.3375 },
    placements: [0, 11.375].flatMap((y) =>
      [0, 34.6875].map((x) => ({ piece: 0, label: 'Shelf', x, y, ...shelf, rotated: false })),
    ),
    // The waste is trimmed off first.
    cuts: [
      across(22.6875),
      across(11.3125),
      ...[0, 11.375].flatMap((y) => [69.3125, 34.625].map((x) => up(x, y, y + 11.25))),
    ],
    offcuts: [{ x: 0, y: 22.75, width: 96, height: 25.25 }],
  };
  const back = {
    ...{ ...sheet, stock: 0, material: '=Ply', repeats: 1, fill: 0.2604 },
    placements: [{ piece: 1, label: 'Back', x: 0, y: 0, width: 30, height: 40, rotated: true }],
    cuts: [up(30.0625, 0, 48), across(40.0625, 30)],
    offcuts: [{ x: 30.125, y: 0, width: 65.875, height: 48 }],
  };
  const pieces = [
    { ...shelf, quantity: 8, label: 'Shelf', material: 'Birch', canRotate: false, edges: { top: 'Oak' } },
    { width: 40, height: 30, label: 'Back', material: '=Ply', edges: { top: 'ABS' } },
    { width: 100, height: 30, label: 'Door', material: 'Birch' },
  ];
  const stock = [{ ...sheet, cost: 62.5, label: '4 x 8' }];
  return {
    input: { pieces, stock, kerf: 0.125, guillotine: true, allowUnplaced: true, unit: 'IN', name: 'Study' },
    ...{
      name: 'Study',
      unit: 'IN',
      sheetCount: 3,
      cost: 187.5,
      lowerBound: 125,
      status: 'FEASIBLE',
      fill: 0.3118,
    },
    patterns: [shelves, back],
    stockUsed: [
      { stock: 0, material: 'Birch', sheets: 2, cost: 125 },
      { stock: 0, material: '=Ply', sheets: 1, cost: 62.5 },
    ],
    unplaced: [{ piece: 2, quantity: 1 }],
    banding: [
      { name: 'Oak', length: 276.5 },
      { name: 'ABS', length: 40 },
    ],
    warnings: [],
  };
}

/** A guillotine layout made by cutting a sheet at random, with some parts left as waste. No solver is involved. */
export function cutLayout(count, { labels = [null], width = 2440, height = 1220, ...rest } = {}) {
  const random = new Random(count);
  const parts = [{ x: 0, y: 0, width, height }];
  const cuts = [];
  while (parts.length < count + Math.ceil(count / 12)) {
    const weights = parts.map((part) => part.width * part.height);
    const [part] = parts.splice(weights.indexOf(Math.max(...weights)), 1);
    const [start, size] =
      part.width * (0.5 + random.fraction()) > part.height ? ['x', 'width'] : ['y', 'height'];
    const first = Math.round(part[size] * (0.2 + 0.6 * random.fraction()));
    const second = { ...part, [start]: part[start] + first, [size]: part[size] - first };
    parts.splice(random.below(parts.length + 1), 0, { ...part, [size]: first }, second);
    const end =
      start === 'x' ? { x2: second.x, y2: part.y + part.height } : { x2: part.x + part.width, y2: second.y };
    cuts.push({ x1: second.x, y1: second.y, ...end });
  }
  const placements = parts.slice(0, count).map((part, piece) => ({
    piece,
    copy: 0,
    label: labels[piece % labels.length],
    ...part,
    rotated: false,
  }));
  const used = placements.reduce((sum, part) => sum + part.width * part.height, 0);
  const area = width * height;
  return {
    instanceHash: '0',
    name: null,
    unit: 'MM',
    width,
    height,
    area,
    fill: used / area,
    status: 'FEASIBLE',
    lowerBound: used,
    gap: 1 - used / area,
    method: 'LOCAL_SEARCH',
    solveMs: 1,
    placements,
    stages: [],
    cuts,
    warnings: [],
    ...rest,
  };
}
