import { Random } from '../../solver/engines/shared/random.ts';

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
