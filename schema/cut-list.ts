import * as formats from '../formats/cut-list/index.ts';
import { AssortmentError } from '../solver/model/index.ts';
import { Piece, Unit } from './assortment.ts';
import { builder } from './builder.ts';

const CutListGroup = builder.objectRef<formats.CutListGroup>('CutListGroup').implement({
  description: 'The pieces of one material and thickness.',
  fields: (t) => ({
    material: t.exposeString('material', { nullable: true, description: 'Null if the file does not say.' }),
    thickness: t.exposeFloat('thickness', { nullable: true, description: 'Null if the file does not say.' }),
    pieces: t.expose('pieces', { type: [Piece], description: "In the file's order." }),
  }),
});

const CutList = builder.objectRef<formats.CutList>('CutList').implement({
  description: 'The pieces that a file lists.',
  fields: (t) => ({
    groups: t.field({
      type: [CutListGroup],
      description:
        'One group for each material and thickness, in order of first appearance. Each goes on a sheet of its own.',
      resolve: ({ groups }, _args, { allowance }) => {
        allowance.list(groups.reduce((sum, { pieces }) => sum + pieces.length, 0));
        return groups;
      },
    }),
    unit: t.expose('unit', { type: Unit, nullable: true, description: 'Null if the file does not say.' }),
    warnings: t.exposeStringList('warnings', {
      description: 'Rows that were left out or guessed at, by row number.',
    }),
  }),
});

/** Node's decoder skips what it cannot read, which would turn a wrong argument into a garbled file. */
function fromBase64(base64: string): Uint8Array {
  const digits = base64.replace(/\s+/g, '').replace(/={1,2}$/, '');
  if (!/[^\w+/-]/.test(digits) && digits.length % 4 !== 1) return Buffer.from(digits, 'base64');
  const message =
    'base64 must be the bytes of a file in Base64, with no "data:" before them. Pass plain text as text.';
  throw new AssortmentError('BAD_INPUT', message, 'base64');
}

function sourceOf({ text, base64 }: { text?: string | null; base64?: string | null }): string | Uint8Array {
  if (text != null && base64 == null) return text;
  if (text == null && base64 != null) return fromBase64(base64);
  throw new AssortmentError('BAD_INPUT', 'Give either text or base64, but not both.', 'text');
}

builder.queryField('parseCutList', (t) =>
  t.field({
    type: CutList,
    description: "Reads a CSV, TSV or xlsx cut list. Give `text` or `base64` (the file's bytes), not both.",
    args: {
      text: t.arg.string({ description: 'A list as it was typed or pasted.' }),
      base64: t.arg.string({ description: 'A file in any encoding.' }),
    },
    resolve: (_root, args, { allowance }) => {
      const source = sourceOf(args);
      allowance.parse(source.length);
      return formats.parseCutList(source);
    },
  }),
);
