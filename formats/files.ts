import { AssortmentError } from '../solver/model/index.ts';
import { renderCsv } from './csv.ts';
import { FILE_FORMATS, type FileFormat, type FileOptions, LABEL_SHEETS, PAPERS } from './options.ts';
import { type Answer, isPlan } from './sheets.ts';
import { renderSvg } from './svg.ts';
import { counted, formatDecimal } from './wording.ts';

export { FILE_FORMATS, type FileFormat, type FileOptions };

export interface LayoutFile {
  /** Safe on any file system and in a header's extended form: letters, digits, dashes and dots. */
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  /** What to know before cutting from this file. */
  warnings: string[];
}

interface Writer {
  mediaType: string;
  render(answer: Answer, options: FileOptions): string | Promise<string | Uint8Array>;
}

// The two that need a library are loaded on first use, to keep them out of a cold start.
const WRITERS: Record<FileFormat, Writer> = {
  SVG: { mediaType: 'image/svg+xml', render: renderSvg },
  DXF: {
    mediaType: 'image/vnd.dxf',
    render: async (answer, options) => (await import('./dxf.ts')).renderDxf(answer, options),
  },
  PDF: {
    mediaType: 'application/pdf',
    render: async (answer, options) => (await import('./pdf/document.ts')).renderPdf(answer, options),
  },
  CSV: { mediaType: 'text/csv', render: renderCsv },
};

/** Users' text as part of a file name. Fifty characters of four bytes leave room within the usual 255. */
export function slug(text: string): string {
  const words = text.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+(?:(?<=\d)\.\d+)?/gu) ?? [];
  return [...words.join('-')].slice(0, 50).join('').replace(/[-.]$/, '');
}

function checkChoice(field: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new AssortmentError(
    'BAD_INPUT',
    `${field} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`,
    field,
  );
}

function check(
  answer: Answer,
  format: FileFormat,
  { paper, labels, labelsOnly, pattern }: FileOptions,
): void {
  const refuse = (message: string, field?: string): never => {
    throw new AssortmentError('BAD_INPUT', message, field);
  };
  checkChoice('format', format, FILE_FORMATS);
  checkChoice('options.paper', paper ?? 'A4', PAPERS);
  checkChoice('options.labels', labels ?? 'NONE', LABEL_SHEETS);
  if (labelsOnly && labels === 'NONE')
    refuse('A file of labels only needs a sheet of labels, not NONE.', 'options.labels');
  if (typeof answer !== 'object' || !answer || !('patterns' in answer || 'placements' in answer))
    refuse('Only a layout or a plan can be drawn. If it is a promise, await it first.');
  if (isPlan(answer) && !answer.input) refuse('A plan is drawn with its input: pass { ...plan, input }.');
  const count = isPlan(answer) ? answer.patterns.length : 1;
  if (!Number.isInteger(pattern ?? 0) || (typeof pattern === 'number' && (pattern < 0 || pattern >= count)))
    refuse(
      `options.pattern counts from 0, and there ${count === 1 ? 'is' : 'are'} ${counted(count, 'pattern')}.`,
      'options.pattern',
    );
}

function warningsOf(answer: Answer, format: FileFormat, { trueScale, pattern }: FileOptions): string[] {
  const isForMachines = format === 'DXF' || (format === 'SVG' && trueScale);
  const leftOut = isPlan(answer) ? answer.unplaced.reduce((sum, { quantity }) => sum + quantity, 0) : 0;
  const warnings: string[] = [];
  if (isForMachines && !answer.unit)
    warnings.push(
      `The ${format} has no unit, so a program may open it at the wrong size. Give the input a unit.`,
    );
  if (leftOut && typeof pattern !== 'number' && (isForMachines || format === 'CSV'))
    warnings.push(`The plan leaves out ${counted(leftOut, 'piece')}, which the ${format} does not show.`);
  return warnings;
}

function nameOf(answer: Answer, format: FileFormat, { pattern, labelsOnly }: FileOptions): string {
  const name = slug(answer.name ?? '');
  const words = isPlan(answer)
    ? [name, typeof pattern === 'number' ? `pattern-${pattern + 1}` : 'plan']
    : [name || 'layout', `${formatDecimal(answer.width)}x${formatDecimal(answer.height)}`];
  if (format === 'PDF' && labelsOnly) words.push('labels');
  return `${words.filter(Boolean).join('-')}.${format.toLowerCase()}`;
}

/** A layout, or a plan with its input, as a file. Refusals are AssortmentErrors. */
export async function renderFile(
  answer: Answer,
  format: FileFormat,
  options?: FileOptions | null,
): Promise<LayoutFile> {
  const asked = options ?? {};
  check(answer, format, asked);
  const { mediaType, render } = WRITERS[format];
  const content = await render(answer, asked);
  return {
    name: nameOf(answer, format, asked),
    mediaType,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    warnings: warningsOf(answer, format, asked),
  };
}
