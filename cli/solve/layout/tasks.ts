import { parseCutList } from '../../../formats/cut-list/index.ts';
import { formatLength, withUnit } from '../../../formats/wording.ts';
import { validateInput } from '../../../solver/index.ts';
import type { AssortmentInput, SheetInput, Unit } from '../../../solver/model/index.ts';
import { type LayoutFlags, SHEET_LENGTHS } from '../flags.ts';
import { lengthIn, nameFor, readBytes, readJson, sharedOptions } from '../input.ts';
import type { Reading } from '../question.ts';

/** A flag for a side replaces what the input says against it: a fixed width its bounds, and a bound its fixed width. */
function sheetOf(flags: LayoutFlags, input: AssortmentInput, unit: Unit | null | undefined): SheetInput {
  const sheet = { ...input.sheet };
  for (const [fixed, least, greatest] of [
    ['width', 'minWidth', 'maxWidth'],
    ['height', 'minHeight', 'maxHeight'],
  ] as const) {
    if (flags[fixed]) sheet[least] = sheet[greatest] = undefined;
    if (flags[least] ?? flags[greatest]) sheet[fixed] = undefined;
  }
  for (const name of SHEET_LENGTHS) if (flags[name]) sheet[name] = lengthIn(unit, name, flags[name]);
  sheet.maxAspectRatio = flags.maxAspectRatio ?? sheet.maxAspectRatio;
  sheet.powerOfTwo = flags.powerOfTwo ?? sheet.powerOfTwo;
  return sheet;
}

function withFlags(input: AssortmentInput, flags: LayoutFlags): AssortmentInput {
  const options = sharedOptions(input, flags);
  return { ...input, ...options, sheet: sheetOf(flags, input, options.unit) };
}

/** One task for each material and thickness. */
export async function readLayoutTasks(file: string, flags: LayoutFlags): Promise<Reading<AssortmentInput>> {
  const bytes = await readBytes(file);
  const json = readJson(bytes);
  if (json) {
    const given = validateInput(json.value);
    const input = withFlags({ ...given, name: nameFor(file, flags, given.name) }, flags);
    const task = { input, group: '', tags: { material: null, thickness: null } };
    return { tasks: [task], warnings: json.warnings, files: [file] };
  }
  const { groups, unit, stock, warnings } = await parseCutList(bytes, { columns: flags.column });
  const tasks = groups.map(({ material, thickness, pieces }) => {
    const group = [material, thickness && withUnit(formatLength(thickness, unit), { unit })]
      .filter(Boolean)
      .join(' ');
    const input = withFlags({ pieces, unit, name: nameFor(file, flags, null, group) }, flags);
    return { input, group, tags: { material, thickness } };
  });
  if (stock.length) warnings.push('The stock in this list is not used. `assortment plan` cuts from it.');
  return { tasks, warnings, files: [file] };
}
