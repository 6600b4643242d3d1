import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { FILE_FORMATS, type FileFormat, renderFile, slug } from '../../formats/files.ts';
import type { Layout } from '../../solver/model/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { explainFileError } from './file-errors.ts';
import type { Task } from './tasks.ts';

export interface Outputs {
  /** For each task. */
  drawings: { path: string; format: FileFormat }[][];
  /** Each holds the layouts of all tasks. */
  json: string[];
}

const isJson = (path: string): boolean => extname(path).toLowerCase() === '.json';

function formatOf(path: string): FileFormat {
  const format = FILE_FORMATS.find((name) => `.${name}` === extname(path).toUpperCase());
  if (format) return format;
  throw new AssortmentError('BAD_INPUT', `--out ${path} must end in .svg, .pdf, .dxf, .csv or .json.`);
}

/** layout.pdf becomes layout-2-Oak-18-mm.pdf. */
function numbered(path: string, { group }: Task, index: number): string {
  const extension = extname(path);
  return [path.slice(0, -extension.length), index + 1, slug(group)].filter(Boolean).join('-') + extension;
}

async function checkWritable(path: string, source: string): Promise<void> {
  const [existing, input] = await Promise.all(
    [path, source === '-' ? '/dev/stdin' : source].map((name) => stat(name).catch(() => undefined)),
  );
  if (existing?.isDirectory()) throw new AssortmentError('BAD_INPUT', `${path} is a folder.`);
  if (existing?.ino && existing.ino === input?.ino && existing.dev === input.dev) {
    throw new AssortmentError('BAD_INPUT', `--out ${path} would overwrite the input.`);
  }
  await access(existing ? path : dirname(path), constants.W_OK).catch((error) => {
    throw explainFileError(error, `${path} cannot be written`);
  });
}

/** Names every file and checks it before the search, so that no result is lost to a mistyped path. */
export async function chooseOutputs(paths: string[], tasks: Task[], source: string): Promise<Outputs> {
  const json = paths.filter(isJson);
  const drawings = tasks.map((task, index) =>
    paths
      .filter((path) => !isJson(path))
      .map((path) => ({
        format: formatOf(path),
        path: tasks.length > 1 ? numbered(path, task, index) : path,
      })),
  );
  for (const path of [...json, ...drawings.flat().map(({ path }) => path)]) await checkWritable(path, source);
  return { drawings, json };
}

export async function write(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch((error) => {
    throw explainFileError(error, `${path} cannot be written`);
  });
}

export async function writeDrawing(
  layout: Layout,
  { path, format }: Outputs['drawings'][0][0],
): Promise<void> {
  await write(path, (await renderFile(layout, format)).bytes);
}
