import { createHash } from 'node:crypto';
import type { CuttingPlanInput, StockInput } from '../../model/plan-input.ts';
import { type CanonicalKind, groupPieces } from '../canonical.ts';
import { denoise, tidySum } from '../decimals.ts';
import type { Size } from '../instance.ts';
import type { PlanInstance } from './instance.ts';

/** One entry of stock in the caller's unit, with its margins. Equal entries stay apart. */
export interface CanonicalStock extends Size {
  left: number;
  right: number;
  bottom: number;
  top: number;
  cost: number;
  /** Infinity if there is no limit. */
  quantity: number;
  material: string | null;
  /** Index into the input's `stock`. */
  source: number;
}

export interface CanonicalMaterial {
  name: string | null;
  kinds: CanonicalKind[];
  /** The entries that serve it. */
  stock: CanonicalStock[];
}

/** An input with everything taken out that cannot change the answer. */
export interface CanonicalPlan {
  /** By name. */
  materials: CanonicalMaterial[];
  stock: CanonicalStock[];
  kerf: number;
  rules: Omit<PlanInstance, 'kinds' | 'stock'>;
}

const STOCK_NUMBERS = ['width', 'height', 'left', 'right', 'bottom', 'top', 'cost', 'quantity'] as const;

/** By code units, which no locale changes. No name comes first. */
function compareNames(a: string | null, b: string | null): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}

function compareStock(a: CanonicalStock, b: CanonicalStock): number {
  const field = STOCK_NUMBERS.find((name) => a[name] !== b[name]);
  return (
    b.width * b.height - a.width * a.height ||
    (field ? b[field] - a[field] : compareNames(a.material, b.material))
  );
}

function resolveStock(stock: StockInput, source: number, margin: number): CanonicalStock {
  const [width, height] = [denoise(stock.width), denoise(stock.height)];
  const [left, right, bottom, top] = (['left', 'right', 'bottom', 'top'] as const).map((side) =>
    denoise(stock.margins ? (stock.margins[side] ?? 0) : margin),
  );
  const cost = tidySum(stock.cost ?? width * height);
  const [quantity, material] = [stock.quantity ?? Infinity, stock.material ?? null];
  return { width, height, left, right, bottom, top, cost, quantity, material, source };
}

export function canonicalizePlan(input: CuttingPlanInput): CanonicalPlan {
  const stock = input.stock
    .map((entry, index) => resolveStock(entry, index, input.margin ?? 0))
    .sort(compareStock);
  const rows = new Map<string | null, number[]>();
  for (const [index, { material = null }] of input.pieces.entries()) {
    if (!rows.get(material)?.push(index)) rows.set(material, [index]);
  }
  return {
    materials: [...rows.keys()].sort(compareNames).map((name) => ({
      name,
      kinds: groupPieces(input, rows.get(name)),
      stock: stock.filter(({ material }) => material === null || material === name),
    })),
    stock,
    kerf: denoise(input.kerf ?? 0),
    rules: {
      guillotine: input.guillotine ?? false,
      maxStages: input.maxStages ?? Infinity,
      firstCut: input.firstCut ?? undefined,
      maxStockSizes: input.maxStockSizes ?? Infinity,
      allowUnplaced: input.allowUnplaced ?? false,
    },
  };
}

/** Stored records are found by this hash, so the text that is hashed must never change. */
export function hashOfPlan({ materials, stock, kerf, rules }: CanonicalPlan): string {
  const lines = [
    [
      'plan',
      kerf,
      rules.guillotine,
      rules.maxStages,
      rules.firstCut,
      rules.maxStockSizes,
      rules.allowUnplaced,
    ],
    ...stock.map((entry) => [
      'stock',
      JSON.stringify(entry.material),
      STOCK_NUMBERS.map((name) => entry[name]),
    ]),
    ...materials.flatMap(({ name, kinds }) => [
      ['material', JSON.stringify(name)],
      ...kinds.map(({ width, height, canTurn, count }) => [width, height, canTurn, count]),
    ]),
  ];
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}
