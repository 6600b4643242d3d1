// The drawing code is loaded on first use, so that a plain solve starts without it.
import type * as formats from '../formats/files.ts';
import type { LabelSheet as LabelSheetName, Paper as PaperName } from '../formats/options.ts';
import type { Answer } from '../formats/sheets.ts';
import type { Allowance } from './allowance.ts';
import { builder, described, type ObjectFields } from './builder.ts';
import type { LayoutRecord, PlanRecord } from './context.ts';
import { Layout } from './layout.ts';
import { Pattern } from './pattern.ts';
import { CuttingPlan } from './plan.ts';

const FileFormat = builder.enumType('FileFormat', {
  description: 'A kind of file.',
  values: described<formats.FileFormat>({
    SVG: 'A drawing for screens.',
    DXF: 'Outlines for CAD programs and CNC machines.',
    PDF: 'The drawing, the parts and the cuts, for the shop floor.',
    CSV: 'The placements, for a spreadsheet.',
  }),
});

const Paper = builder.enumType('Paper', {
  description: 'A size of page.',
  values: described<PaperName>({ A4: '210 x 297 mm.', LETTER: '8.5 x 11 inches.' }),
});

const LabelSheet = builder.enumType('LabelSheet', {
  description: "A sheet of stickers, by Avery's number.",
  values: described<LabelSheetName>({
    L7160: '21 on A4.',
    L7159: '24 on A4.',
    L7163: '14 on A4.',
    AVERY_5160: '30 on Letter.',
    AVERY_5163: '10 on Letter.',
    NONE: 'No stickers.',
  }),
});

const FileOptions = builder.inputType('FileOptions', {
  description: 'A format ignores the options that it has no use for.',
  fields: (t) => ({
    paper: t.field({
      type: Paper,
      description: 'PDF. By default that of `labels`; else Letter for inches and feet, and A4 for the rest.',
    }),
    labels: t.field({
      type: LabelSheet,
      description:
        "PDF: the stickers that its last pages are for. By default a plan of up to 1,000 pieces gets the paper's usual ones.",
    }),
    labelsOnly: t.boolean({ description: 'PDF: the stickers and nothing else.' }),
    pattern: t.int({ description: "Index into a plan's `patterns`: that one alone." }),
    trueScale: t.boolean({ description: 'SVG: bare outlines at full size, for a laser.' }),
  }),
});

const File = builder.objectRef<formats.LayoutFile>('File').implement({
  description: 'A layout or a plan as a file to save.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'A name that is safe on any file system.' }),
    mediaType: t.exposeString('mediaType', { description: 'Such as application/pdf.' }),
    base64: t.string({
      description: "The file's bytes.",
      resolve: ({ bytes }, _args, { allowance }) => {
        allowance.answer(1, (4 / 3) * bytes.length);
        return Buffer.from(bytes).toString('base64');
      },
    }),
    warnings: t.exposeStringList('warnings', { description: 'What to know before cutting from this file.' }),
  }),
});

interface Subject {
  record: LayoutRecord | PlanRecord;
  pattern?: number;
}

async function draw(
  { record, pattern }: Subject,
  format: formats.FileFormat,
  given: formats.FileOptions | null | undefined,
  allowance: Allowance,
): Promise<formats.LayoutFile> {
  const answer = { ...record, ...(await allowance.detailOf<object>(record)) } as unknown as Answer;
  const options = { ...given, pattern: pattern ?? given?.pattern };
  const [{ renderFile }, { estimateRenderMs }] = await Promise.all([
    import('../formats/files.ts'),
    import('../formats/effort.ts'),
  ]);
  const estimateMs = (): number => estimateRenderMs(answer, format, options);
  return allowance.draw(record.id, estimateMs, () => renderFile(answer, format, options));
}

const drawingFields = <Source>(
  t: ObjectFields<Source>,
  what: string,
  subjectOf: (source: Source) => Subject,
) => ({
  svg: t.string({
    description: `${what} as a standalone SVG document.`,
    resolve: async (source, _args, { allowance }) => {
      const { bytes } = await draw(subjectOf(source), 'SVG', undefined, allowance);
      allowance.answer(1, bytes.length);
      return new TextDecoder().decode(bytes);
    },
  }),
  file: t.field({
    type: File,
    description: `${what} as one file.`,
    args: {
      format: t.arg({ type: FileFormat, required: true, description: 'Which kind.' }),
      options: t.arg({ type: FileOptions, description: 'Paper, stickers and scale.' }),
    },
    resolve: (source, { format, options }, { allowance }) =>
      draw(subjectOf(source), format, options, allowance),
  }),
});

builder.objectFields(Layout, (t) => drawingFields<LayoutRecord>(t, 'This layout', (record) => ({ record })));
builder.objectFields(CuttingPlan, (t) =>
  drawingFields<PlanRecord>(t, 'The whole plan', (record) => ({ record })),
);
builder.objectFields(Pattern, (t) =>
  drawingFields<typeof Pattern.$inferType>(t, 'This pattern', ({ plan, index }) => ({
    record: plan,
    pattern: index,
  })),
);
