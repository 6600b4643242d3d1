import * as z from 'zod/mini';
import { AssortmentError } from './errors.ts';
import {
  distance,
  flag,
  grouped,
  limit,
  number,
  oneOf,
  parse,
  pieceFields,
  pieceList,
  record,
  searchFields,
  size,
  text,
  wholeNumber,
  withinLimit,
} from './fields.ts';
import { type SearchOptions, UNITS } from './input.ts';
import { LIMITS } from './limits.ts';
import { CUT_DIRECTIONS, type CuttingPlanInput } from './plan-input.ts';
import { validateOptions } from './validate.ts';

/** The area of the largest sheet, which is its cost if it has no price. */
const MAX_COST = LIMITS.length ** 2;

const sides = <T extends z.ZodMiniType>(side: T) =>
  z.nullish(record({ left: side, right: side, bottom: side, top: side }));

const stockSchema = record({
  width: size,
  height: size,
  quantity: z.nullish(wholeNumber.check(z.gte(1, 'must be 1 or more; leave it out if there is no limit'))),
  cost: z.nullish(
    number.check(
      z.gte(0, 'must be 0 or more'),
      withinLimit<number>((cost) => cost <= MAX_COST, `must be at most ${MAX_COST.toExponential()}`),
    ),
  ),
  label: text,
  material: text,
  margins: sides(distance),
});

const inputSchema = record({
  pieces: pieceList(record({ ...pieceFields, material: text, edges: sides(text) })),
  stock: z
    .array(stockSchema, 'must be a list of the sheets to cut from')
    .check(z.minLength(1, 'must have at least one sheet to cut from')),
  allowRotation: flag,
  kerf: distance,
  margin: distance,
  guillotine: flag,
  maxStages: z.nullish(wholeNumber.check(z.gte(2, 'must be 2 or more'))),
  firstCut: oneOf(CUT_DIRECTIONS),
  maxStockSizes: limit,
  allowUnplaced: flag,
  minOffcut: z.nullish(record({ width: size, height: size })),
  unit: oneOf(UNITS),
  name: text,
});

const optionsSchema = record(searchFields);

function checkCount(count: number, most: number, things: string, field: string): void {
  if (count <= most) return;
  const message = `There are ${grouped(count)} ${things}, and a plan takes ${grouped(most)}. Split the job.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, field);
}

function refuse(field: string, fault: string): never {
  throw new AssortmentError('BAD_INPUT', `${field} ${fault}.`, field);
}

function checkStages({ guillotine, maxStages, firstCut }: CuttingPlanInput, root: string): void {
  if (maxStages && !guillotine) {
    refuse(`${root}.maxStages`, 'counts rounds of edge-to-edge cuts, so it needs guillotine');
  }
  if (firstCut && !maxStages) refuse(`${root}.firstCut`, 'needs maxStages as well');
}

function checkStock({ stock, pieces }: CuttingPlanInput, root: string): void {
  const unpriced = stock.findIndex(({ cost }) => cost == null);
  if (unpriced >= 0 && stock.some(({ cost }) => cost)) {
    refuse(
      `${root}.stock.${unpriced}.cost`,
      'is missing, though other stock has a price. Price all stock or none; only 0 may stand beside none',
    );
  }
  const materials = new Set(pieces.map(({ material }) => material ?? null)).size;
  const shared = stock.filter(({ material }) => material == null).length;
  if (materials * shared > LIMITS.sharedStock) {
    const message = `${grouped(materials)} materials can share ${Math.floor(LIMITS.sharedStock / materials)} entries of stock, not ${shared}. Name the stock's materials, or split the job.`;
    throw new AssortmentError('LIMIT_EXCEEDED', message, `${root}.stock`);
  }
  const contested = stock.findIndex(({ material, quantity }) => material == null && quantity != null);
  if (contested >= 0 && materials > 1) {
    refuse(
      `${root}.stock.${contested}.material`,
      'is missing: this stock has a quantity, and the pieces are of several materials. Name its material, or leave out the quantity',
    );
  }
}

/** Returns a checked copy. `root` starts the path in errors. */
export function validatePlanInput(value: unknown, root = 'input'): CuttingPlanInput {
  const { pieces, stock } = (value ?? {}) as Partial<CuttingPlanInput>;
  if (Array.isArray(pieces)) checkCount(pieces.length, LIMITS.planRows, 'rows of pieces', `${root}.pieces`);
  if (Array.isArray(stock))
    checkCount(stock.length, LIMITS.stockEntries, 'entries of stock', `${root}.stock`);
  const input = parse(inputSchema, value, root);
  const copies = input.pieces.reduce((sum, piece) => sum + (piece.quantity ?? 1), 0);
  checkCount(copies, LIMITS.planPieces, 'pieces, counting copies', `${root}.pieces`);
  checkStages(input, root);
  checkStock(input, root);
  return input;
}

/** As `validateOptions`, but no method may be named. */
export function validatePlanOptions(value: unknown): SearchOptions {
  return validateOptions(parse(optionsSchema, value ?? {}, 'options'));
}
