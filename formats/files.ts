import type { Layout } from '../solver/model/index.ts';
import { renderCsv } from './csv.ts';
import { FILE_FORMATS, type FileFormat } from './options.ts';
import { renderSvg } from './svg.ts';
import { formatDecimal } from './wording.ts';

export { FILE_FORMATS, type FileFormat };

export interface LayoutFile {
  /** Safe on any file system and in a header's extended form: letters, digits, dashes and dots. */
  name: string;
  mediaType: string;
  bytes: Uint8Array;
}

interface Writer {
  mediaType: string;
  render(layout: Layout): string | Promise<string | Uint8Array>;
}

// The two that need a library are loaded on first use, to keep them out of a cold start.
const WRITERS: Record<FileFormat, Writer> = {
  SVG: { mediaType: 'image/svg+xml', render: renderSvg },
  DXF: { mediaType: 'image/vnd.dxf', render: async (layout) => (await import('./dxf.ts')).renderDxf(layout) },
  PDF: {
    mediaType: 'application/pdf',
    render: async (layout) => (await import('./pdf/document.ts')).renderPdf(layout),
  },
  CSV: { mediaType: 'text/csv', render: renderCsv },
};

/** Users' text as part of a file name. Fifty characters of four bytes leave room within the usual 255. */
export function slug(text: string): string {
  const words = text.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+(?:(?<=\d)\.\d+)?/gu) ?? [];
  return [...words.join('-')].slice(0, 50).join('').replace(/[-.]$/, '');
}

export async function renderFile(layout: Layout, format: FileFormat): Promise<LayoutFile> {
  const { mediaType, render } = WRITERS[format];
  const content = await render(layout);
  const size = `${formatDecimal(layout.width)}x${formatDecimal(layout.height)}`;
  return {
    name: `${slug(layout.name ?? '') || 'layout'}-${size}.${format.toLowerCase()}`,
    mediaType,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  };
}
