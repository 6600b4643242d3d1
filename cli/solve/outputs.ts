import type { Stats } from 'node:fs';
import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { FILE_FORMATS, type FileFormat, renderFile, slug } from '../../formats/files.ts';
import { type Answer, isPlan } from '../../formats/sheets.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { explainFileError } from './file-errors.ts';
import type { Flags } from './flags.ts';
import { tell } from './progress.ts';
import type { Reading } from './question.ts';

/** What a machine cuts from, one sheet at a time. A PDF or CSV is never split. */
const SPLIT_FORMATS: FileFormat[] = ['DXF', 'SVG'];

const isJson = (path: string): boolean => extname(path).toLowerCase() === '.json';

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

function formatOf(path: string): FileFormat {
  const format = FILE_FORMATS.find((name) => `.${name}` === extname(path).toUpperCase());
  if (format) return format;
  throw new AssortmentError('BAD_INPUT', `--out ${path} must end in .svg, .pdf, .dxf, .csv or .json.`);
}

/** layout.pdf becomes layout-2-Oak-18-mm.pdf. */
function numbered(path: string, index: number, group = ''): string {
  const extension = extname(path);
  return [path.slice(0, -extension.length), index + 1, slug(group)].filter(Boolean).join('-') + extension;
}

async function checkWritable(path: string, sources: string[]): Promise<void> {
  const [existing, ...inputs] = await Promise.all(
    [path, ...sources.map((name) => (name === '-' ? '/dev/stdin' : name))].map(statOf),
  );
  if (existing?.isDirectory()) throw new AssortmentError('BAD_INPUT', `${path} is a folder.`);
  if (existing?.ino && inputs.some((input) => existing.ino === input?.ino && existing.dev === input.dev)) {
    throw new AssortmentError('BAD_INPUT', `--out ${path} would overwrite the input.`);
  }
  await access(existing ? path : dirname(path), constants.W_OK).catch((error) => {
    throw explainFileError(error, `${path} cannot be written`);
  });
}

/** A flag that no file would heed is most likely a slip, and is cheaper to hear of before the search. */
function checkFileFlags(flags: Flags, formats: FileFormat[]): void {
  const needs: [flag: string, isGiven: unknown, formats: FileFormat[]][] = [
    ['--paper', flags.paper, ['PDF']],
    ['--labels', flags.labels, ['PDF']],
    ['--labels-only', flags.labelsOnly, ['PDF']],
    ['--true-scale', flags.trueScale, ['SVG']],
    ['--split', flags.split, SPLIT_FORMATS],
  ];
  for (const [flag, isGiven, needed] of needs) {
    if (!isGiven || needed.some((format) => formats.includes(format))) continue;
    const extensions = needed.map((format) => `.${format.toLowerCase()}`).join(' or ');
    throw new AssortmentError('BAD_INPUT', `${flag} needs --out with a ${extensions} file.`);
  }
  if (flags.labelsOnly && flags.labels === 'NONE') {
    throw new AssortmentError('BAD_INPUT', '--labels-only needs a sheet of labels, not none.');
  }
}

/** The files of --out. */
export class Outputs {
  private readonly flags: Flags;
  /** For each task. */
  private readonly drawings: string[][];
  /** Each holds the answers of all tasks. */
  private readonly json: string[];
  private readonly sources: string[];

  constructor(flags: Flags, { tasks, files }: Reading<unknown>) {
    const paths = (flags.out ?? []).filter((path) => !isJson(path));
    checkFileFlags(flags, paths.map(formatOf));
    this.flags = flags;
    this.drawings = tasks.map(({ group }, index) =>
      paths.map((path) => (tasks.length > 1 ? numbered(path, index, group) : path)),
    );
    this.json = (flags.out ?? []).filter(isJson);
    this.sources = files;
  }

  /** Before the search, so that no result is lost to a mistyped path. */
  async check(): Promise<void> {
    const drawings = this.drawings.flat().map((path) => (this.splits(path) ? numbered(path, 0) : path));
    for (const path of [...this.json, ...drawings]) await checkWritable(path, this.sources);
  }

  /** Returns what to know before cutting from the files. */
  async draw(answer: Answer, task: number): Promise<string[]> {
    const { paper, labels, labelsOnly, trueScale } = this.flags;
    const warnings = new Set<string>();
    const draw = async (path: string, pattern?: number): Promise<void> => {
      const file = await renderFile(answer, formatOf(path), {
        paper,
        labels,
        labelsOnly,
        trueScale,
        pattern,
      });
      await this.write(path, file.bytes);
      for (const warning of file.warnings) warnings.add(warning);
    };
    for (const path of this.drawings[task]) {
      if (!isPlan(answer) || !this.splits(path)) {
        await draw(path);
        continue;
      }
      for (const pattern of answer.patterns.keys()) await draw(numbered(path, pattern), pattern);
      const next = numbered(path, answer.patterns.length);
      if (await statOf(next)) warnings.add(`${next} was there before, and is no part of this plan.`);
    }
    return [...warnings];
  }

  async writeJson(json: string): Promise<void> {
    for (const path of this.json) await this.write(path, json);
  }

  private splits(path: string): boolean {
    return Boolean(this.flags.split) && SPLIT_FORMATS.includes(formatOf(path));
  }

  private async write(path: string, content: string | Uint8Array): Promise<void> {
    await writeFile(path, content).catch((error) => {
      throw explainFileError(error, `${path} cannot be written`);
    });
    if (!this.flags.quiet) tell(`Wrote ${path}`);
  }
}
