// A plan in words, for the files, the command and the page. It is safe in a browser.
import type { CuttingPlan, CuttingPlanInput, MarginsInput, Unit } from '../solver/model/index.ts';
import {
  counted,
  formatCost,
  formatFill,
  formatLength,
  formatSize,
  formatWaste,
  nameOf,
  oneLine,
  withUnit,
} from './wording.ts';

/** A plan with what was asked: the kerf, margins, grain, edges and stock labels are only there. */
export interface PlanWithInput extends CuttingPlan {
  input: CuttingPlanInput;
}

type With<Field extends keyof PlanWithInput> = Pick<PlanWithInput, Field | 'input'>;

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

const lengthIn = (length: number, unit?: Unit | null): string =>
  withUnit(formatLength(length, unit), { unit: unit ?? null });

/** If not, a plan's cost is only the area of its sheets. */
export const isPriced = ({ stock }: CuttingPlanInput): boolean =>
  stock.every(({ cost }) => typeof cost === 'number');

export const isLocked = ({ pieces, allowRotation }: CuttingPlanInput, piece: number): boolean =>
  !(pieces[piece].canRotate ?? allowRotation ?? true);

/** A line of what to buy or fetch. The words are empty where there are none. */
export interface Purchase {
  material: string;
  label: string;
  size: string;
  sheets: number;
  /** Of all those sheets. */
  area: number;
  fill: number;
  cost: string;
}

export function purchasesOf({ input, stockUsed, patterns }: With<'stockUsed' | 'patterns'>): Purchase[] {
  const filled = new Map<string, number>();
  for (const { stock, material, repeats, fill } of patterns) {
    const key = `${stock} ${material ?? ''}`;
    filled.set(key, (filled.get(key) ?? 0) + repeats * fill);
  }
  const hasPrices = isPriced(input);
  return stockUsed.map(({ stock, material, sheets, cost }) => {
    const entry = input.stock[stock];
    return {
      material: oneLine(material ?? ''),
      label: oneLine(entry.label ?? ''),
      size: withUnit(formatSize(entry, input.unit), { unit: input.unit ?? null }),
      sheets,
      area: sheets * entry.width * entry.height,
      fill: (filled.get(`${stock} ${material ?? ''}`) ?? 0) / sheets,
      cost: entry.cost === 0 ? 'in hand' : hasPrices ? formatCost(cost) : '',
    };
  });
}

export function describePlan(plan: With<'patterns' | 'sheetCount' | 'cost' | 'fill'>): string {
  const pieces = plan.patterns.reduce((sum, { repeats, placements }) => sum + repeats * placements.length, 0);
  if (pieces === 0) return 'No piece is placed';
  const cost = isPriced(plan.input) ? `, cost ${formatCost(plan.cost)}` : '';
  return `${counted(pieces, 'piece')} on ${counted(plan.sheetCount, 'sheet')}${cost}, ${formatFill(plan.fill)} used, ${formatWaste(plan.fill)} waste`;
}

/** The least price of a sheet, if every material's sheets have one price. Cheaper then means fewer sheets. */
function leastEvenPrice({ input, stockUsed }: With<'stockUsed'>): number | undefined {
  const priceOf = ({ cost, width, height }: CuttingPlanInput['stock'][number]): number =>
    cost ?? width * height;
  const paid = new Map(stockUsed.map(({ stock, material }) => [material, priceOf(input.stock[stock])]));
  const prices = [...new Set(paid.values())];
  // Stock of a material that is not spelt as any piece's may still serve one.
  const isEven = input.stock.every((entry) =>
    (entry.material && paid.has(entry.material) ? [paid.get(entry.material)] : prices).every(
      (price) => price === priceOf(entry),
    ),
  );
  return (isEven && Math.min(...prices)) || undefined;
}

/** Whether a better plan is possible, as a sentence. It never claims more than the lower bound proves. */
export function verdictOf(
  plan: With<'stockUsed' | 'unplaced' | 'sheetCount' | 'status' | 'cost' | 'lowerBound'>,
): string {
  const { status, cost, lowerBound, sheetCount, unplaced } = plan;
  const hasPrices = isPriced(plan.input);
  if (unplaced.length) {
    return status === 'OPTIMAL'
      ? 'Proven: no plan places a greater area of pieces, or as much for less.'
      : 'Not proven best: a longer search may place more.';
  }
  if (cost === 0) return 'Nothing to buy: the stock in hand is enough.';
  const price = leastEvenPrice(plan);
  if (price) {
    const materials = new Set(plan.stockUsed.map(({ material }) => material)).size;
    const spare = Math.min(sheetCount - materials, Math.floor((cost - lowerBound) / price + 1e-6));
    return spare
      ? `Not proven fewest: it takes at least ${counted(sheetCount - spare, 'sheet')}, so a longer search may save up to ${spare}.`
      : 'Proven: it cannot be done with fewer sheets.';
  }
  if (status === 'OPTIMAL') return `Proven: no plan ${hasPrices ? 'costs less' : 'buys less material'}.`;
  const saving = `${Math.max(1, Math.ceil(1000 * (1 - lowerBound / cost) - 1e-9)) / 10}%`;
  return hasPrices
    ? `Not proven cheapest: a longer search may save ${saving} at most. No plan costs less than ${formatCost(Math.floor(100 * lowerBound + 1e-6) / 100)}.`
    : `Not proven best: a longer search may save ${saving} of the material at most.`;
}

/** A line for each piece that was left out. */
export const describeUnplaced = ({ input, unplaced }: With<'unplaced'>): string[] =>
  unplaced.map(({ piece, quantity }) => {
    const given = input.pieces[piece];
    const material = given.material ? `, ${oneLine(given.material)}` : '';
    return `${quantity} of ${nameOf({ piece, label: given.label ?? null })}, ${formatSize(given, input.unit)}${material}`;
  });

export function describeMargins(margins: MarginsInput | number, unit?: Unit | null): string {
  const widths = SIDES.map((side) => (typeof margins === 'number' ? margins : (margins[side] ?? 0)));
  if (widths.every((width) => width === widths[0]))
    return widths[0] ? `${lengthIn(widths[0], unit)} on every side` : 'none';
  return SIDES.flatMap((side, index) =>
    widths[index] ? `${side} ${lengthIn(widths[index], unit)}` : [],
  ).join(', ');
}

export const describeKerf = (kerf: number, unit?: Unit | null): string =>
  kerf ? lengthIn(kerf, unit) : 'none, so nothing is allowed for the blade';

function describeGrain(input: CuttingPlanInput): string {
  const locked = input.pieces.filter((_, piece) => isLocked(input, piece)).length;
  if (locked === 0) return 'none, so any piece may be turned';
  const turning = locked === input.pieces.length ? 'no piece is turned' : 'pieces with grain are not turned';
  return `along the first size of a sheet and of a piece; ${turning}`;
}

function describeCutting({ guillotine, maxStages, firstCut }: CuttingPlanInput): string {
  if (!guillotine) return 'free, as by a router or laser; a panel saw may not be able to follow them';
  const first = firstCut
    ? `, the first along the sheet's ${firstCut === 'ALONG_WIDTH' ? 'width' : 'height'}`
    : '';
  return `edge to edge${maxStages ? `, in at most ${maxStages} rounds${first}` : ''}`;
}

/** What the plan rests on, to be checked before the first cut. */
export function assumptionsOf({ input, stockUsed }: With<'stockUsed'>): [topic: string, words: string][] {
  const { unit, stock, pieces } = input;
  const used = [...new Set(stockUsed.map((use) => stock[use.stock]))];
  const margins = used.map((entry) => describeMargins(entry.margins ?? input.margin ?? 0, unit));
  const marginsByStock = used.map(
    (entry, index) => `${oneLine(entry.label ?? '') || formatSize(entry, unit)}: ${margins[index]}`,
  );
  const assumptions: [string, string][] = [
    ['Kerf', describeKerf(input.kerf ?? 0, unit)],
    [
      'Margins',
      new Set(margins).size > 1
        ? [...new Set(marginsByStock)].join('; ')
        : (margins[0] ?? describeMargins(input.margin ?? 0, unit)),
    ],
    ['Grain', describeGrain(input)],
    ['Cuts', describeCutting(input)],
  ];
  if (pieces.some(({ edges }) => SIDES.some((side) => edges?.[side])))
    assumptions.push(['Banding', 'sizes are as cut, and nothing was taken off them for it']);
  return assumptions;
}
