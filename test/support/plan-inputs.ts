import { Random } from '../../solver/engines/shared/random.ts';
import { waysRound } from '../../solver/instance/instance.ts';
import { preparePlan } from '../../solver/instance/plan/prepare.ts';
import { AssortmentError } from '../../solver/model/errors.ts';

/** A seeded input that draws on every option. Lengths are multiples of `unit`. */
export function randomPlanInput(seed, { rows = 8, longest = 12, unit = 1 } = {}) {
  const random = new Random(seed);
  const sometimes = (chance, value) => (random.fraction() < chance ? value : undefined);
  const pick = (...values) => values[random.below(values.length)];
  const length = (least, greatest) => Number((random.between(least, greatest) * unit).toPrecision(15));
  const materials = pick([undefined], ['oak'], ['oak', 'ash', undefined]);
  const [isPriced, guillotine] = [sometimes(0.5, true), sometimes(0.7, true)];
  const maxStages = guillotine && sometimes(0.5, random.between(2, 4));
  const sizes = Array.from({ length: rows }, () => ({
    width: length(1, longest),
    height: length(1, longest),
  }));
  return {
    pieces: sizes.map((_, index) => ({
      ...pick(...sizes),
      quantity: pick(1, 1, 2, 3, 12),
      label: sometimes(0.7, `part ${index}`),
      canRotate: sometimes(0.2, pick(true, false)),
      material: pick(...materials),
      edges: sometimes(0.3, { top: 'ABS', left: sometimes(0.5, 'veneer') }),
    })),
    stock: Array.from({ length: random.between(1, 3) }, (_, index) => {
      const material = index > 0 ? pick(...materials) : undefined;
      return {
        width: length(longest - 2, 3 * longest),
        height: length(longest - 2, 2 * longest),
        quantity: material || materials.length === 1 ? sometimes(0.4, random.between(1, 6)) : undefined,
        cost: isPriced ? random.between(0, 50) / 10 : sometimes(0.1, 0),
        material,
        margins: sometimes(0.2, { left: length(0, 2), top: length(0, 1) }),
      };
    }),
    allowRotation: random.fraction() < 0.7,
    kerf: sometimes(0.5, length(1, 2)),
    margin: sometimes(0.3, length(1, 1)),
    guillotine,
    maxStages,
    firstCut: maxStages && sometimes(0.5, pick('ALONG_WIDTH', 'ALONG_HEIGHT')),
    maxStockSizes: sometimes(0.2, random.between(1, 2)),
    allowUnplaced: sometimes(0.4, true),
    minOffcut: sometimes(0.3, { width: length(1, 4), height: length(1, 4) }),
  };
}

/** The problems of `seeds` inputs, less those that are refused without a search. */
export function* planProblemsOf(seeds, makeInput) {
  for (let seed = 0; seed < seeds; seed++) {
    let problem: ReturnType<typeof preparePlan>;
    try {
      problem = preparePlan(makeInput(seed));
    } catch (error) {
      if (error instanceof AssortmentError && error.code === 'DOES_NOT_FIT') continue;
      throw error;
    }
    yield problem;
  }
}

/** Fills a sheet with strips of strips of whatever is left, as deep as the stages allow. */
function fillSheet(instance, sheet, left, random) {
  const places = [];
  let first = 0;
  const pickFor = (width, height) => {
    while (left[first] === 0) first++;
    for (let kind = first, tried = 0; kind < left.length; kind += 1 + (tried++ > 8 ? tried : 0)) {
      const ways = left[kind]
        ? waysRound(instance.kinds[kind]).map((size, turned) => ({ ...size, turned }))
        : [];
      const fitting = ways.filter((size) => size.width <= width && size.height <= height);
      if (fitting.length) return { kind, ...fitting[random.below(fitting.length)] };
    }
  };
  const fill = (x, y, width, height, isAlongWidth, stages, chosen?) => {
    for (let piece = chosen ?? pickFor(width, height); piece; piece = pickFor(width, height)) {
      const [wide, high] = isAlongWidth ? [width, piece.height] : [piece.width, height];
      if (stages > 1) fill(x, y, wide, high, !isAlongWidth, stages - 1, piece);
      else {
        places.push(piece.kind, x, y, piece.turned);
        left[piece.kind]--;
      }
      if (isAlongWidth) [y, height] = [y + high, height - high];
      else [x, width] = [x + wide, width - wide];
    }
  };
  const isAlongWidth = instance.firstCut ? instance.firstCut === 'ALONG_WIDTH' : random.below(2) === 0;
  fill(0, 0, sheet.width, sheet.height, isAlongWidth, Math.min(instance.maxStages, 5));
  return Int32Array.from(places);
}

/** Some plan, by no engine and with no bound. Undefined if it leaves out pieces that it may not. */
export function roughSolution(problem, seed = 0) {
  const random = new Random(seed);
  let isComplete = true;
  const materials = problem.materials.map(({ instance }) => {
    const left = instance.kinds.map(({ count }) => count);
    const batches = [];
    for (const [stock, sheet] of instance.stock.slice(0, instance.maxStockSizes).entries()) {
      for (let sheets = 0; sheets < sheet.quantity; sheets++) {
        const places = fillSheet(instance, sheet, left, random);
        if (places.length === 0) break;
        batches.push({ stock, repeats: 1, places });
      }
    }
    isComplete &&= instance.allowUnplaced || !left.some(Boolean);
    return { batches, bound: { leftOut: 0, cost: 0 } };
  });
  return isComplete ? { materials, solveMs: 1 } : undefined;
}
