// An oracle for plans that shares no code with the engines. It tries every position of every piece on a sheet,
// and every way to deal the pieces out to sheets.
import { Random } from '../../solver/engines/shared/random.ts';

const turns = ({ width, height, canTurn }) =>
  canTurn
    ? [
        [width, height],
        [height, width],
      ]
    : [[width, height]];
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Whether so many rounds of cuts leave every piece in a part of its own. */
function comesApart(placed, rounds, isAlongWidth, hasStalled = false) {
  if (placed.length < 2) return true;
  if (rounds === 0) return false;
  const [start, size] = isAlongWidth ? ['y', 'height'] : ['x', 'width'];
  const parts = [];
  let reach = 0;
  for (const piece of placed.toSorted((a, b) => a[start] - b[start])) {
    if (piece[start] >= reach) parts.push([]);
    parts.at(-1).push(piece);
    reach = Math.max(reach, piece[start] + piece[size]);
  }
  const isStalled = parts.length === 1;
  return (
    !(isStalled && hasStalled) &&
    parts.every((part) => comesApart(part, rounds - 1, !isAlongWidth, isStalled))
  );
}

function canBeCut({ guillotine, maxStages, firstCut }, placed) {
  const directions = firstCut ? [firstCut === 'ALONG_WIDTH'] : [true, false];
  return !guillotine || directions.some((direction) => comesApart(placed, maxStages, direction));
}

/** Pushed left and down as far as its cuts allow, a layout has each piece at a sum of the others' sides. */
function positions(pieces, except, axis, most) {
  let sums = [0];
  for (const piece of pieces.toSpliced(except, 1)) {
    const longer = sums.flatMap((sum) => turns(piece).map((sides) => sum + sides[axis]));
    sums = [...new Set([...sums, ...longer.filter((sum) => sum < most)])];
  }
  return sums.sort((a, b) => a - b);
}

export function fitsByBruteForce(instance, pieces, sheet) {
  if (pieces.reduce((sum, { width, height }) => sum + width * height, 0) > sheet.width * sheet.height)
    return false;
  const spots = pieces.map((piece, i) => {
    const [xs, ys] = [positions(pieces, i, 0, sheet.width), positions(pieces, i, 1, sheet.height)];
    return turns(piece)
      .flatMap(([width, height]) => xs.flatMap((x) => ys.map((y) => ({ x, y, width, height }))))
      .filter(({ x, y, width, height }) => x + width <= sheet.width && y + height <= sheet.height);
  });
  const place = (placed, open) =>
    open.length === 0 ||
    (open.every((list) => list.length > 0) &&
      open[0].some((spot) => {
        const more = [...placed, spot];
        return (
          canBeCut(instance, more) &&
          place(
            more,
            open.slice(1).map((list) => list.filter((other) => !overlap(spot, other))),
          )
        );
      }));
  return place([], spots);
}

/** The least `leftOut`, then `cost`, then stock `area` of any plan of a `PlanInstance`. All Infinity if there is none. */
export function bestPlanByBruteForce(instance) {
  const { kinds, stock, maxStockSizes, allowUnplaced } = instance;
  const pieces = kinds.flatMap((kind, index) => Array(kind.count).fill(index));
  const known = new Map();
  const fits = (held, index) => {
    const key = `${index} ${held}`;
    if (!known.has(key))
      known.set(
        key,
        fitsByBruteForce(
          instance,
          held.map((kind) => kinds[kind]),
          stock[index],
        ),
      );
    return known.get(key);
  };
  let best = { leftOut: Infinity, cost: Infinity, area: Infinity };
  const sheets = [];
  const deal = (next, leftOut) => {
    const total = (field) =>
      Number(sheets.reduce((sum, sheet) => sum + stock[sheet.index][field], 0).toFixed(6));
    const rank = { leftOut, cost: total('cost'), area: total('area') };
    if ((rank.leftOut - best.leftOut || rank.cost - best.cost || rank.area - best.area) >= 0) return;
    if (next === pieces.length) {
      best = rank;
      return;
    }
    const kind = pieces[next];
    for (const { held, index } of [...sheets]) {
      held.push(kind);
      if (fits(held, index)) deal(next + 1, leftOut);
      held.pop();
    }
    for (const [index, { quantity }] of stock.entries()) {
      sheets.push({ index, held: [kind] });
      const used = sheets.map((sheet) => sheet.index);
      const isInStock =
        used.filter((other) => other === index).length <= quantity && new Set(used).size <= maxStockSizes;
      if (isInStock && fits([kind], index)) deal(next + 1, leftOut);
      sheets.pop();
    }
    if (allowUnplaced) deal(next + 1, leftOut + kinds[kind].worth);
  };
  deal(0, 0);
  return best;
}

/** What is wrong with an engine's batches. */
export function batchFaults(instance, batches) {
  const faults = [];
  const need = (holds, fault) => holds || faults.push(fault);
  const left = instance.kinds.map(({ count }) => count);
  const used = instance.stock.map(() => 0);
  for (const { stock, repeats, places } of batches) {
    const sheet = instance.stock[stock];
    const placed = [];
    used[stock] += repeats;
    need(repeats > 0 && places.length > 0, 'an empty batch');
    for (let at = 0; at < places.length; at += 4) {
      const [kind, x, y, turned] = places.slice(at, at + 4);
      need(!turned || instance.kinds[kind].canTurn, 'a locked piece is turned');
      const [width, height] = turns({ ...instance.kinds[kind], canTurn: true })[turned];
      const piece = { x, y, width, height };
      need(
        x >= 0 && y >= 0 && x + width <= sheet.width && y + height <= sheet.height,
        'a piece is off its sheet',
      );
      need(!placed.some((other) => overlap(piece, other)), 'pieces overlap');
      placed.push(piece);
      left[kind] -= repeats;
    }
    need(canBeCut(instance, placed), 'a pattern cannot be cut');
  }
  need(
    left.every((count) => (instance.allowUnplaced ? count >= 0 : count === 0)),
    'a wrong number of copies',
  );
  need(
    used.every((count, stock) => count <= instance.stock[stock].quantity),
    'more sheets than there are',
  );
  need(used.filter(Boolean).length <= instance.maxStockSizes, 'too many stock sizes');
  return faults;
}

/** A small `PlanInstance` with any of the options. Each kind fits some stock. */
export function randomPlanInstance(seed, { maxPieces = 6, maxSide = 12, maxStock = 3 } = {}) {
  const random = new Random(seed);
  const pick = (choices) => choices[random.below(choices.length)];
  const isPriced = random.below(2) === 0;
  const stock = Array.from({ length: pick([1, random.between(1, maxStock)]) }, () => {
    const [width, height] = [0, 1].map(() => random.between(Math.ceil(maxSide / 3), maxSide));
    const area = (width + random.below(2)) * height;
    const cost = random.below(8) === 0 ? 0 : isPriced ? random.between(1, 40) / pick([1, 10]) : area;
    return {
      width,
      height,
      area,
      cost,
      quantity: pick([Infinity, Infinity, 1, random.between(1, maxPieces >> 1)]),
    };
  });
  const turning = pick([0, 0.5, 1]);
  const [least, most] = pick([
    [0, 1],
    [0.2, 0.7],
    [0.2, 0.55],
    [0.3, 0.8],
  ]);
  const kerf = pick([0, 0.5]);
  const kinds = [];
  for (let left = random.between(maxPieces >> 1, maxPieces); left > 0; left -= kinds.at(-1).count) {
    const sheet = pick(stock);
    const sides = [sheet.width, sheet.height].map((side) =>
      random.between(Math.floor(least * side) + 1, Math.ceil(most * side)),
    );
    const canTurn = random.fraction() < turning && sides[0] !== sides[1];
    const [width, height] = canTurn && random.below(2) ? sides.reverse() : sides;
    const count = Math.min(left, pick([1, 1, 1, 2, 3, left]));
    kinds.push({ width, height, canTurn, count, worth: 4 * (width - kerf) * (height - kerf) });
  }
  const guillotine = random.below(3) > 0;
  const maxStages = guillotine ? pick([2, 2, 3, 4, Infinity, Infinity]) : Infinity;
  return {
    kinds: kinds.sort((a, b) => b.width * b.height - a.width * a.height),
    stock,
    guillotine,
    maxStages,
    firstCut: maxStages < Infinity ? pick([undefined, 'ALONG_WIDTH', 'ALONG_HEIGHT']) : undefined,
    maxStockSizes: pick([Infinity, Infinity, 1, 2]),
    allowUnplaced: random.below(3) === 0,
  };
}
