import { oneLine } from '../../formats/wording.ts';
import { solve, validateInput } from '../../solver/index.ts';
import type { AssortmentInput, Layout } from '../../solver/model/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { EXIT_CODES } from './exit-codes.ts';
import type { Flags } from './flags.ts';
import { chooseOutputs, write, writeDrawing } from './outputs.ts';
import { Progress, tell } from './progress.ts';
import { Remote } from './remote.ts';
import { summarize } from './summary.ts';
import { readTasks } from './tasks.ts';

/** After Ctrl-C, each remaining group still gets a layout, in this much time. */
const HURRIED_MS = 200;
/** npx passes on the Ctrl-C that the terminal has sent already. */
const ECHO_MS = 300;

/** Aborts at the first Ctrl-C. A second ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = Infinity;
  process.on('SIGINT', () => {
    if (performance.now() - firstAt > ECHO_MS) process.exit(EXIT_CODES.INTERRUPTED);
    firstAt = Math.min(firstAt, performance.now());
    controller.abort(new AssortmentError('NO_LAYOUT_FOUND', 'Stopped before there was a layout.'));
  });
  return controller.signal;
}

async function solveOne(
  input: AssortmentInput,
  flags: Flags,
  prefix: string,
  interrupted: AbortSignal,
): Promise<Layout> {
  const timeLimitMs = interrupted.aborted ? HURRIED_MS : flags.timeLimit;
  const progress = new Progress(prefix, timeLimitMs, flags.quiet);
  const signal = interrupted.aborted ? undefined : interrupted;
  const options = {
    method: flags.method,
    seed: flags.seed,
    timeLimitMs,
    signal,
    onProgress: progress.listener,
  };
  try {
    if (!flags.endpoint) return await solve(input, options);
    const remote = new Remote(flags.endpoint, process.env.ASSORTMENT_KEY);
    return await remote.solve(input, { ...options, useCache: flags.cache, workers: signal && flags.workers });
  } finally {
    progress.end();
  }
}

/** Says why, and returns the exit code. A fault of our own is thrown on, with its stack. */
function complain(error: unknown, subject = ''): number {
  if (!(error instanceof AssortmentError)) throw error;
  tell(`error: ${oneLine(`${subject}${error.message}`)}`);
  return EXIT_CODES[error.code];
}

async function solveAll(file: string, flags: Flags): Promise<number> {
  if (flags.workers !== undefined && !flags.endpoint) {
    throw new AssortmentError(
      'BAD_INPUT',
      '--workers needs --endpoint. On this machine the search uses every core anyway.',
    );
  }
  const { tasks, warnings } = await readTasks(file, flags);
  for (const warning of warnings) tell(`warning: ${warning}`);
  for (const { input } of tasks) validateInput(input);
  const outputs = await chooseOutputs(flags.out ?? [], tasks, file);
  const interrupted = interruption();
  const note = flags.quiet ? (): void => {} : tell;

  // One group's failure costs the others nothing.
  let exitCode = 0;
  const results: (object | null)[] = tasks.map(() => null);
  for (const [index, { input, material, thickness, group }] of tasks.entries()) {
    const [subject, prefix] =
      tasks.length > 1
        ? [`${group || 'No material'}: `, `Sheet ${index + 1} of ${tasks.length}, `]
        : ['', ''];
    try {
      const layout = await solveOne(input, flags, prefix, interrupted);
      if (!flags.json && !flags.quiet)
        console.log(`${results.some(Boolean) ? '\n' : ''}${summarize(layout)}`);
      results[index] = { material, thickness, ...layout };
      for (const warning of layout.warnings) tell(`warning: ${oneLine(subject + warning)}`);
      for (const drawing of outputs.drawings[index]) {
        await writeDrawing(layout, drawing);
        note(`Wrote ${drawing.path}`);
      }
    } catch (error) {
      const code = complain(error, subject);
      exitCode ||= code;
    }
  }

  if (results.some(Boolean)) {
    const json = `${JSON.stringify(results, null, 2)}\n`;
    if (flags.json) process.stdout.write(json);
    for (const path of outputs.json) {
      await write(path, json);
      note(`Wrote ${path}`);
    }
  }
  return interrupted.aborted ? EXIT_CODES.INTERRUPTED : exitCode;
}

/** Runs `assortment solve`, and returns its exit code. */
export function run(file: string, flags: Flags): Promise<number> {
  // A reader that has seen enough, such as `head`, must not keep the files from being written.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return solveAll(file, flags).catch(complain);
}
