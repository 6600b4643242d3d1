import { findCutting, type StockSheet } from '../cuts/offcuts.ts';
import { denoise, snap } from '../instance/decimals.ts';
import type { Box } from '../instance/instance.ts';
import type { CanonicalStock } from '../instance/plan/canonical.ts';
import type { Material, PlanProblem } from '../instance/plan/problem.ts';
import { type Batch, PLACE } from '../instance/plan/solution.ts';
import type { Offcut, Pattern } from '../model/plan.ts';
import { centreLine } from './cuts.ts';
import { Deck, deal } from './deal.ts';

/** A piece at its true size in the caller's unit, and its position in ticks from the corner inside the margins. */
interface Place {
  kind: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Shape {
  stock: CanonicalStock;
  repeats: number;
  places: Place[];
}

function placesOf({ kinds, cell, isPreturned }: Material, { places }: Batch): Place[] {
  const found: Place[] = [];
  for (let at = 0; at < places.length; at += PLACE) {
    const kind = places[at];
    const { width, height } = kinds[kind];
    const [x, y] = [places[at + 1] * cell, places[at + 2] * cell];
    const isTurned = Boolean(places[at + 3]) !== isPreturned[kind];
    found.push({ kind, x, y, width: isTurned ? height : width, height: isTurned ? width : height });
  }
  return found.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** Batches that are alike become one. Those that repeat most come first, to get the longest rows. */
function shapesOf(material: Material, batches: Batch[]): Shape[] {
  const shapes = new Map<string, Shape>();
  for (const batch of batches) {
    if (batch.repeats === 0 || batch.places.length === 0) continue;
    const places = placesOf(material, batch);
    const key = `${batch.stock} ${places.map(({ kind, x, y, width, height }) => `${kind} ${x} ${y} ${width < height}`)}`;
    const shape = shapes.get(key) ?? { stock: material.stock[batch.stock], repeats: 0, places };
    shape.repeats += batch.repeats;
    shapes.set(key, shape);
  }
  return [...shapes.values()].sort((a, b) => b.repeats - a.repeats);
}

function sheetOf({ input, ticks }: PlanProblem, stock: CanonicalStock): StockSheet {
  const [left, bottom] = [ticks.of(stock.left), ticks.of(stock.bottom)];
  const [whole, usable] = [ticks.grown(stock), ticks.usable(stock)];
  const tenth = Math.min(stock.width, stock.height) / 10;
  return {
    whole: { low: [-left, -bottom], high: [whole.width - left, whole.height - bottom] },
    usable: { low: [0, 0], high: [usable.width, usable.height] },
    minOffcut: ticks.grown(input.minOffcut ?? { width: tenth, height: tenth }),
    kerf: ticks.kerf,
  };
}

/** On a sheet of many millions, rounding can take a side past its margin by more than noise. */
const within = (side: number, room: number): number => (side - room > 1e-8 ? room : side);

/** One pattern for each way in which the rows fill the shape. */
function patternsOf(problem: PlanProblem, material: string | null, shape: Shape, decks: Deck[]): Pattern[] {
  const { input, canonical, ticks } = problem;
  const { stock, places, repeats } = shape;
  const { scale, kerf } = ticks;
  const origin = [ticks.of(stock.left), ticks.of(stock.bottom)] as const;
  const boxes = places.map((place): Box => {
    const { width, height } = ticks.grown(place);
    return { low: [place.x, place.y], high: [place.x + width, place.y + height] };
  });
  const cutting = findCutting(sheetOf(problem, stock), boxes, canonical.rules);
  const offcutOf = ({ low, high }: Box): Offcut => {
    const [x, y] = [(low[0] + origin[0]) / scale, (low[1] + origin[1]) / scale];
    const width = within((high[0] - low[0] - kerf) / scale, stock.width - stock.right - x);
    return { x, y, width, height: within((high[1] - low[1] - kerf) / scale, stock.height - stock.top - y) };
  };
  const used = places.reduce((sum, { width, height }) => sum + width * height, 0);

  return deal(
    places.map(({ kind }) => decks[kind]),
    repeats,
  ).map((hand) => ({
    stock: stock.source,
    material,
    repeats: hand.repeats,
    width: stock.width,
    height: stock.height,
    fill: Math.min(1, snap(used / (stock.width * stock.height))),
    placements: places
      .map(({ x, y, width, height }, index) => {
        const piece = hand.pieces[index];
        const { label = null, width: typedWidth } = input.pieces[piece];
        const rotated = width !== typedWidth && width !== denoise(typedWidth);
        return {
          piece,
          label,
          x: (x + origin[0]) / scale,
          y: (y + origin[1]) / scale,
          width,
          height,
          rotated,
        };
      })
      .sort((a, b) => a.piece - b.piece),
    cuts: cutting.cuts.map((cut) =>
      Object.assign(centreLine(cut, kerf, origin, scale), { stage: cut.stage }),
    ),
    offcuts: cutting.offcuts.map(offcutOf),
  }));
}

/** One material's patterns, the fullest first. */
export function presentPatterns(problem: PlanProblem, material: Material, batches: Batch[]): Pattern[] {
  const quantityOf = (piece: number): number => problem.input.pieces[piece].quantity ?? 1;
  const decks = material.kinds.map(({ sources }) => new Deck(sources, quantityOf));
  return shapesOf(material, batches)
    .flatMap((shape) => patternsOf(problem, material.name, shape, decks))
    .sort((a, b) => b.fill - a.fill);
}
