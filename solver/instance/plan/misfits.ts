import { AssortmentError } from '../../model/errors.ts';
import { grouped } from '../../model/fields.ts';
import { describeAllowances, describePiece } from '../obvious-misfits.ts';
import type { CanonicalMaterial, CanonicalStock } from './canonical.ts';
import { fitsOn } from './instance.ts';
import type { Material, PlanProblem } from './problem.ts';

const ofMaterial = (name: string | null): string => (name === null ? '' : ` of ${JSON.stringify(name)}`);

const hasMargins = ({ left, right, bottom, top }: CanonicalStock): boolean => left + right + bottom + top > 0;

/** The input's pieces that are in no instance, in input order. */
export function piecesThatFitNoStock({ input, materials }: PlanProblem): number[] {
  const fits = new Uint8Array(input.pieces.length);
  for (const { kinds } of materials)
    for (const { sources } of kinds) for (const piece of sources) fits[piece] = 1;
  return [...fits.keys()].filter((piece) => !fits[piece]);
}

function describeMissingStock({ canonical }: PlanProblem, name: string | null): string {
  const names = [...new Set(canonical.stock.map(({ material }) => JSON.stringify(material)))];
  const offered = names.slice(0, 5).join(', ') + (names.length > 5 ? ' and others' : '');
  const pieces = name === null ? 'the pieces that name no material' : `the material ${JSON.stringify(name)}`;
  return `There is no stock for ${pieces}, only for ${offered}. Add some, or stock with no material, which serves any.`;
}

/** Why a piece fits no stock, and what to do about it. */
export function describeMisfit(problem: PlanProblem, index: number): string {
  const { input, canonical, ticks } = problem;
  const piece = input.pieces[index];
  const { name, stock } = canonical.materials.find(
    ({ name }) => name === (piece.material ?? null),
  ) as CanonicalMaterial;
  if (stock.length === 0) return describeMissingStock(problem, name);

  const turnable = { ...ticks.grown(piece), canTurn: true, count: 1 };
  const crosswise = stock.find((entry) => fitsOn(turnable, ticks.usable(entry)));
  const inMargins = stock.some(hasMargins) ? ' inside the margins' : '';
  const advice = crosswise
    ? `It may not rotate, and would fit if the stock's sides were swapped, to ${crosswise.height} x ${crosswise.width}. Swap them, or let it rotate`
    : `The largest is ${stock[0].width} x ${stock[0].height}. Check the units, or add larger stock`;
  return `${describePiece(piece)} does not fit on any stock${ofMaterial(name)}${inMargins}. ${advice}.`;
}

function refuseOversizedPiece(problem: PlanProblem, root: string): void {
  const [index] = piecesThatFitNoStock(problem);
  if (index === undefined) return;
  throw new AssortmentError('DOES_NOT_FIT', describeMisfit(problem, index), `${root}.pieces.${index}`);
}

function describeRemedies({ instance: { maxStockSizes, stock } }: Material): string {
  const raise = maxStockSizes < stock.length ? ' raise maxStockSizes,' : '';
  return `Add stock,${raise} or set allowUnplaced to cut as many as fit.`;
}

function refuseTooMuchArea({ canonical, ticks }: PlanProblem, material: Material, root: string): void {
  const needed = material.kinds.reduce((sum, kind) => {
    const { width, height } = ticks.grown(kind);
    return sum + kind.count * width * height;
  }, 0);
  const offered = material.stock
    .filter((_, index) => {
      const { kinds, stock } = material.relaxed ?? material.instance;
      return kinds.findLast((kind) => fitsOn(kind, stock[index]));
    })
    .map((entry) => ({ sheets: entry.quantity, ...ticks.usable(entry) }))
    .map(({ sheets, width, height }) => ({ sheets, area: width * height && sheets * width * height }))
    .sort((a, b) => b.area - a.area)
    .slice(0, canonical.rules.maxStockSizes);
  const excess = needed / offered.reduce((sum, { area }) => sum + area, 0) - 1;
  // Closer calls are left to the engines, which count exactly.
  if (excess < 1e-9) return;
  const sheets = offered.reduce((sum, entry) => sum + entry.sheets, 0);
  const pieces = `The pieces${ofMaterial(material.name)}${describeAllowances({ kerf: canonical.kerf, margin: 0 })}`;
  const stock = `there is in the ${sheets === 1 ? 'one sheet' : `${grouped(sheets)} sheets`} that they can use`;
  const message = `${pieces} need ${Number((100 * excess).toPrecision(3))}% more area than ${stock}. ${describeRemedies(material)}`;
  throw new AssortmentError('DOES_NOT_FIT', message, `${root}.stock`);
}

function refuseSlivers(
  { input, ticks }: PlanProblem,
  { instance, kinds, cell }: Material,
  root: string,
): void {
  const sliver = instance.kinds.findIndex(({ width, height }) => width * height === 0);
  if (sliver < 0) return;
  const [index] = kinds[sliver].sources;
  const message = `${describePiece(input.pieces[index])} fits only stock that is thinner than the solver's grid of ${cell / ticks.scale}. Use a smaller unit, or plan it apart from much longer pieces and stock.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, `${root}.pieces.${index}`);
}

/** Refuses what needs no search to refuse, judging by the true sizes. */
export function refuseObviousPlanMisfits(problem: PlanProblem, root: string): void {
  for (const material of problem.materials) refuseSlivers(problem, material, root);
  if (problem.canonical.rules.allowUnplaced) return;
  refuseOversizedPiece(problem, root);
  for (const material of problem.materials) refuseTooMuchArea(problem, material, root);
}

/** Why a search has no plan for a material. `isProven` says that none exists, even for the relaxed instance. */
export function planFailure(problem: PlanProblem, materialIndex: number, isProven: boolean): AssortmentError {
  const material = problem.materials[materialIndex];
  const pieces = `the pieces${ofMaterial(material.name)}`;
  const remedies = describeRemedies(material);
  if (isProven) {
    const allowances = describeAllowances({ kerf: problem.canonical.kerf, margin: 0 });
    return new AssortmentError(
      'DOES_NOT_FIT',
      `The stock cannot hold all ${pieces}${allowances}. ${remedies}`,
    );
  }
  const rounding = material.relaxed
    ? ` Their sizes were rounded up to steps of ${material.cell / problem.ticks.scale}, which may be the cause.`
    : '';
  const message = `No plan for all ${pieces} was found in time, nor a proof that there is none.${rounding} More time may help. ${remedies}`;
  return new AssortmentError('NO_LAYOUT_FOUND', message);
}
