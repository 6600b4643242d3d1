import * as formats from '../formats/cut-list/index.ts';
import { AssortmentError } from '../solver/model/index.ts';
import { Piece, Unit } from './assortment.ts';
import { builder } from './builder.ts';
import { ColumnChoice, ListTable } from './list-columns.ts';

const UNSAID = { nullable: true, description: 'Null if the file does not say.' } as const;

export const Edges = builder.objectRef<formats.Edges>('Edges').implement({
  description: "The banding on each edge, by name. `top` and `bottom` run along the piece's width.",
  fields: (t) => ({
    top: t.exposeString('top', { nullable: true, description: 'Along the width. Null if it is bare.' }),
    bottom: t.exposeString('bottom', { nullable: true, description: 'Along the width. Null if it is bare.' }),
    left: t.exposeString('left', { nullable: true, description: 'Along the height. Null if it is bare.' }),
    right: t.exposeString('right', { nullable: true, description: 'Along the height. Null if it is bare.' }),
  }),
});

const CutListGroup = builder.objectRef<formats.CutListGroup>('CutListGroup').implement({
  description: 'The pieces of one material and thickness.',
  fields: (t) => ({
    material: t.exposeString('material', UNSAID),
    thickness: t.exposeFloat('thickness', UNSAID),
    pieces: t.expose('pieces', { type: [Piece], description: "In the file's order." }),
    edges: t.expose('edges', {
      type: [Edges],
      nullable: { list: false, items: true },
      description: 'For each of the pieces, in their order; null for one with no banding.',
    }),
  }),
});

const Stock = builder.objectRef<formats.Stock>('Stock').implement({
  description: 'One size of sheet that a file lists.',
  fields: (t) => ({
    width: t.exposeFloat('width', { description: "The file's length, if it gives a length and a width." }),
    height: t.exposeFloat('height', { description: 'The other side.' }),
    quantity: t.exposeInt('quantity', { nullable: true, description: 'Null for no limit.' }),
    cost: t.exposeFloat('cost', { nullable: true, description: 'Of one sheet.' }),
    label: t.exposeString('label', UNSAID),
    material: t.exposeString('material', UNSAID),
    thickness: t.exposeFloat('thickness', UNSAID),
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
  }),
});

const StockList = builder.objectRef<formats.StockList>('StockList').implement({
  description: 'The stock that a file lists.',
});

for (const [List, where] of [
  [CutList, 'Stock that the same file lists, in a section or by a type column.'],
  [StockList, "In the file's order."],
] as const) {
  builder.objectFields(List as typeof StockList, (t) => ({
    stock: t.field({
      type: [Stock],
      description: where,
      resolve: ({ stock }, _args, { allowance }) => {
        allowance.list(stock.length);
        return stock;
      },
    }),
    unit: t.expose('unit', { type: Unit, ...UNSAID }),
    warnings: t.exposeStringList('warnings', {
      description: 'Rows that were left out or guessed at, by row number.',
    }),
    tables: t.field({
      type: [ListTable],
      description: 'Which column was read as what. A refusal has the same in `extensions.tables`.',
      resolve: ({ tables }, _args, { allowance }) => {
        allowance.list(tables.reduce((sum, { columns }) => sum + columns.length, 0));
        return tables;
      },
    }),
  }));
}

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

const listArgs = builder.args((t) => ({
  text: t.string({ description: 'A list as it was typed or pasted.' }),
  base64: t.string({ description: 'A file in any encoding.' }),
  columns: t.field({
    type: [ColumnChoice],
    description: 'What columns hold. Those that are not named here are read by their headings.',
  }),
}));

builder.queryField('parseCutList', (t) =>
  t.field({
    type: CutList,
    description: "Reads a CSV, TSV or xlsx cut list. Give `text` or `base64` (the file's bytes), not both.",
    args: listArgs,
    resolve: (_root, args, { allowance }) => {
      const source = sourceOf(args);
      allowance.parse(source.length);
      return formats.parseCutList(source, args);
    },
  }),
);

builder.queryField('parseStockList', (t) =>
  t.field({
    type: StockList,
    description: 'Reads a list of stock sheets, as `parseCutList` reads pieces.',
    args: listArgs,
    resolve: (_root, args, { allowance }) => {
      const source = sourceOf(args);
      allowance.parse(source.length);
      return formats.parseStockList(source, args);
    },
  }),
);
