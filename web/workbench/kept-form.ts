// What a stored answer does not hold: unsolved edits, a layout's other materials, and how the search was run.
import { type Draft, withRows } from '../form/draft.ts';
import { draftOf } from '../form/draft-of.ts';
import { besideOwnStock } from '../form/own-stock.ts';
import type { Asked } from '../form/read-draft.ts';
import { filled, type PieceRow, reserveRowIds } from '../form/rows.ts';
import { NO_SETTINGS, type Settings } from '../form/settings.ts';

export interface KeptForm {
  draft: Draft;
  /** What the answer in the address answers. */
  question: (Asked & { isCut?: boolean }) | null;
  /** The id in the address, a layout's or a plan's. */
  layoutId: string | null;
}

/** The first release kept a table for each material, and had no stock. */
interface FirstDraft {
  groups: { title: string; rows: Omit<PieceRow, 'material' | 'edges'>[] }[];
  activeGroup: number;
  settings: Settings;
}

export type StoredForm = Omit<KeptForm, 'draft'> & { draft: Draft | FirstDraft };

function upgraded({ groups, activeGroup, settings }: FirstDraft): Draft {
  // Two tables could share a title, and must stay two materials.
  const titles = groups.map(({ title }, index) =>
    groups.findIndex((group) => group.title === title) < index ? `${title} (${index + 1})`.trim() : title,
  );
  const rows = groups.flatMap((group, index) =>
    group.rows.map((row) => ({ ...row, material: titles[index], edges: {} })),
  );
  const empty = draftOf({ pieces: [], unit: settings.unit || null });
  return withRows({ ...empty, material: titles[activeGroup], settings }, filled(rows));
}

/** A form as this release or an earlier one stored it. */
export function readStoredForm({ draft: stored, question, layoutId }: StoredForm): KeptForm {
  const rows =
    'groups' in stored ? stored.groups.flatMap((group) => group.rows) : [...stored.rows, ...stored.stock];
  reserveRowIds([...rows.map((row) => row.id), ...(question?.rowIds ?? [])]);
  const draft = 'groups' in stored ? upgraded(stored) : stored;
  return {
    draft: besideOwnStock({ ...draft, settings: { ...NO_SETTINGS, ...draft.settings } }),
    question: question && { ...question, stockIds: question.stockIds ?? [] },
    layoutId,
  };
}
