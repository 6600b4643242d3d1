import { parseCutList, parseStockList } from '../../../formats/cut-list/index.ts';
import { type StockSource, toPlanLists } from '../../../formats/cut-list/plan-input.ts';
import { validatePlanInput } from '../../../solver/index.ts';
import { AssortmentError, type CuttingPlanInput, type Unit } from '../../../solver/model/index.ts';
import type { LengthFlag } from '../flags.ts';
import { badInput, lengthIn, nameFor, readBytes, readJson, sharedOptions, unitFor } from '../input.ts';
import type { Reading } from '../question.ts';
import type { PlanFlags, SheetFlag } from './flags.ts';

type Warned<Value> = Value & { warnings: string[] };

const NO_STOCK =
  'There is no stock to cut from. Give its size with --stock 2800x2070, or a list of it with --stock FILE.';

/** Lets a JSON input be checked before it gets its stock from the flags. */
const ANY_STOCK = [{ width: 1, height: 1 }];

const stockFilesOf = ({ stock = [] }: PlanFlags): string[] =>
  stock.filter((entry) => typeof entry === 'string');

async function readStockFile(file: string, flags: PlanFlags): Promise<Warned<StockSource>> {
  const bytes = await readBytes(file);
  const list = await parseStockList(bytes, { columns: flags.stockColumn }).catch((error) => {
    if (!(error instanceof AssortmentError)) throw error;
    const hint = error.field === 'columns' ? ' Name its columns as in --stock-column length=HEADING.' : '';
    throw new AssortmentError(error.code, `${file}: ${error.message}${hint}`);
  });
  return { ...list, warnings: list.warnings.map((warning) => `${file}: ${warning}`) };
}

function sheetOf(flag: SheetFlag, unit: Unit | null): StockSource['stock'][number] {
  const length = (name: string, given: LengthFlag): number => lengthIn(unit, name, given);
  const margin = flag.margin && length('margin', flag.margin);
  return {
    width: length('width', flag.width),
    height: length('height', flag.height),
    quantity: flag.quantity,
    cost: flag.price,
    label: flag.label,
    material: flag.material,
    thickness: flag.thickness && length('thickness', flag.thickness),
    ...(flag.margin && { margins: { left: margin, right: margin, bottom: margin, top: margin } }),
  };
}

/** The pieces of a list, with its own stock and that of --stock matched to them. */
async function withStock(
  list: Warned<Parameters<typeof toPlanLists>[0]>,
  flags: PlanFlags,
): Promise<Warned<CuttingPlanInput>> {
  const files = await Promise.all(stockFilesOf(flags).map((file) => readStockFile(file, flags)));
  const own = unitFor(flags, list.unit);
  const unit = own ?? files.find((file) => file.unit)?.unit ?? null;
  const sheets = (flags.stock ?? []).flatMap((entry) =>
    typeof entry === 'string' ? [] : sheetOf(entry, unit),
  );
  const lists = toPlanLists({ ...list, unit: own }, [...files, { stock: sheets }]);
  return { ...lists, warnings: [list, ...files, lists].flatMap(({ warnings }) => warnings) };
}

/** --stock replaces the stock of a JSON input. */
async function readInput(bytes: Buffer, flags: PlanFlags): Promise<Warned<CuttingPlanInput>> {
  const json = readJson(bytes);
  if (!json) {
    const list = await parseCutList(bytes, { columns: flags.column });
    if (!flags.stock && list.stock.length === 0) throw badInput(NO_STOCK);
    return withStock(list, flags);
  }
  const { warnings } = json;
  const value = json.value as Partial<CuttingPlanInput>;
  if (!flags.stock && value.pieces && !value.stock) throw badInput(NO_STOCK);
  if (!flags.stock) return { ...validatePlanInput(value), warnings };
  const given = validatePlanInput({ ...value, stock: ANY_STOCK });
  const named = [...new Set(given.pieces.flatMap(({ material }) => material ?? []))];
  const groups = (named.length ? named : [null]).map((material) => ({
    material,
    thickness: null,
    pieces: [],
  }));
  return {
    ...given,
    ...(await withStock({ groups, unit: given.unit, warnings }, flags)),
    pieces: given.pieces,
  };
}

/** A flag for stages brings --guillotine with it, and --no-guillotine takes the input's stages away. */
function cuttingOf(given: CuttingPlanInput, flags: PlanFlags): Partial<CuttingPlanInput> {
  if (flags.guillotine === false) {
    if (flags.maxStages)
      throw badInput('--max-stages counts edge-to-edge cuts, so it cannot go with --no-guillotine.');
    return { maxStages: undefined, firstCut: flags.firstCut };
  }
  return {
    ...(flags.maxStages && { guillotine: true, maxStages: flags.maxStages }),
    firstCut: flags.firstCut ?? given.firstCut,
  };
}

/** All materials make one task. */
export async function readPlanTask(file: string, flags: PlanFlags): Promise<Reading<CuttingPlanInput>> {
  const files = [file, ...stockFilesOf(flags)];
  if (files.filter((name) => name === '-').length > 1)
    throw badInput('Only one list can come from standard input.');
  const { warnings, ...given } = await readInput(await readBytes(file), flags);
  const options = sharedOptions(given, flags);
  const side = (length: LengthFlag): number => lengthIn(options.unit, 'minOffcut', length);
  const input = {
    ...given,
    ...options,
    ...cuttingOf(given, flags),
    name: nameFor(file, flags, given.name),
    maxStockSizes: flags.maxStockSizes ?? given.maxStockSizes,
    allowUnplaced: flags.allowUnplaced ?? given.allowUnplaced,
    minOffcut: flags.minOffcut
      ? { width: side(flags.minOffcut.width), height: side(flags.minOffcut.height) }
      : given.minOffcut,
  };
  return { tasks: [{ input, group: '' }], warnings, files };
}
