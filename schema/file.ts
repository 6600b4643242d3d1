// The drawing code is loaded on first use, so that a plain solve starts without it.
import type * as formats from '../formats/files.ts';
import type * as solver from '../solver/model/index.ts';
import { builder, described } from './builder.ts';
import type { Context, LayoutRecord } from './context.ts';
import { Layout } from './layout.ts';

const FileFormat = builder.enumType('FileFormat', {
  description: 'A kind of file.',
  values: described<formats.FileFormat>({
    SVG: 'A drawing for screens.',
    DXF: 'Outlines for CAD programs and CNC machines.',
    PDF: 'The drawing, the parts and the cuts, for the shop floor.',
    CSV: 'The placements, for a spreadsheet.',
  }),
});

const File = builder.objectRef<formats.LayoutFile>('File').implement({
  description: 'A layout as a file to save.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'A name that is safe on any file system.' }),
    mediaType: t.exposeString('mediaType', { description: 'Such as application/pdf.' }),
    base64: t.string({
      description: "The file's bytes.",
      resolve: ({ bytes }) => Buffer.from(bytes).toString('base64'),
    }),
  }),
});

async function toDraw(layout: LayoutRecord, { allowance }: Context): Promise<solver.Layout> {
  allowance.draw(layout.pieceCount);
  return { ...layout, ...(await layout.detail()) };
}

builder.objectFields(Layout, (t) => ({
  svg: t.string({
    description: 'A drawing, as a standalone SVG document.',
    resolve: async (layout, _args, context) => {
      const { renderSvg } = await import('../formats/svg.ts');
      return renderSvg(await toDraw(layout, context));
    },
  }),
  file: t.field({
    type: File,
    description: 'This layout as a file.',
    args: { format: t.arg({ type: FileFormat, required: true, description: 'Which kind.' }) },
    resolve: async (layout, { format }, context) => {
      const { renderFile } = await import('../formats/files.ts');
      return renderFile(await toDraw(layout, context), format);
    },
  }),
}));
