import type { Answer } from '../../formats/sheets.ts';
import { oneLine } from '../../formats/wording.ts';
import { AssortmentError, DEFAULT_TIME_LIMIT_MS } from '../../solver/model/index.ts';
import { EXIT_CODES } from './exit-codes.ts';
import type { Flags } from './flags.ts';
import { badInput } from './input.ts';
import { Outputs } from './outputs.ts';
import { Progress, tell } from './progress.ts';
import type { CommandQuestion } from './question.ts';
import { Remote } from './remote.ts';

/** After Ctrl-C, each remaining group still gets a layout, in this much time. */
const HURRIED_MS = 200;
/** npx passes on the Ctrl-C that the terminal has sent already. */
const ECHO_MS = 300;

const COLUMNS_HINT = 'Name each column by its heading or number: --column length=HEADING --column width=3';

/** Aborts at the first Ctrl-C. A second ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = Infinity;
  process.on('SIGINT', () => {
    if (performance.now() - firstAt > ECHO_MS) process.exit(EXIT_CODES.INTERRUPTED);
    firstAt = Math.min(firstAt, performance.now());
    controller.abort(new AssortmentError('NO_LAYOUT_FOUND', 'Stopped before there was an answer.'));
  });
  return controller.signal;
}

/** One run of `assortment solve` or `assortment plan`. */
class Run<Input extends object, Standing, Found extends Answer & Standing> {
  private readonly question: CommandQuestion<Input, Standing, Found>;
  private readonly flags: Flags;

  constructor(question: CommandQuestion<Input, Standing, Found>, flags: Flags) {
    this.question = question;
    this.flags = flags;
  }

  async solveAll(file: string): Promise<number> {
    const { question, flags } = this;
    if (flags.workers !== undefined && !flags.endpoint) {
      throw badInput('--workers needs --endpoint. On this machine the search uses every core anyway.');
    }
    const reading = await question.read(file);
    const { tasks } = reading;
    this.warn(reading.warnings);
    for (const { input } of tasks) question.validate(input);
    const outputs = new Outputs(flags, reading);
    await outputs.check();
    const interrupted = interruption();

    // One group's failure costs the others nothing.
    let exitCode = 0;
    const results: (object | null)[] = tasks.map(() => null);
    for (const [index, { input, group, tags }] of tasks.entries()) {
      const [subject, prefix] =
        tasks.length > 1
          ? [`${group || 'No material'}: `, `Sheet ${index + 1} of ${tasks.length}, `]
          : ['', ''];
      try {
        const found = await this.solveOne(input, prefix, interrupted);
        if (!flags.json && !flags.quiet)
          console.log(`${results.some(Boolean) ? '\n' : ''}${question.summarize(found)}`);
        results[index] = { ...tags, ...found };
        this.warn(found.warnings, subject);
        this.warn(await outputs.draw(found, index), subject);
        if (question.advise) this.warn(await question.advise(input, found, interrupted), subject);
      } catch (error) {
        const code = this.complain(error, subject);
        exitCode ||= code;
      }
    }

    if (results.some(Boolean)) {
      const json = `${JSON.stringify(question.toJson(results), null, 2)}\n`;
      if (flags.json) process.stdout.write(json);
      await outputs.writeJson(json);
    }
    return interrupted.aborted ? EXIT_CODES.INTERRUPTED : exitCode;
  }

  /** Says why, and returns the exit code. A fault of our own is thrown on, with its stack. */
  complain(error: unknown, subject = ''): number {
    if (!(error instanceof AssortmentError)) throw error;
    tell(`error: ${oneLine(subject + this.question.reword(error.message))}`);
    if (error.field === 'columns') tell(COLUMNS_HINT);
    return EXIT_CODES[error.code];
  }

  private warn(warnings: string[], subject = ''): void {
    for (const warning of warnings) tell(`warning: ${oneLine(subject + warning)}`);
  }

  private async solveOne(input: Input, prefix: string, interrupted: AbortSignal): Promise<Found> {
    const { question, flags } = this;
    const { seed, workLimit, timeLimit = workLimit ? undefined : DEFAULT_TIME_LIMIT_MS } = flags;
    const timeLimitMs = interrupted.aborted ? HURRIED_MS : timeLimit;
    const progress = new Progress(prefix, timeLimitMs, flags.quiet);
    const show = progress.listener;
    const signal = interrupted.aborted ? undefined : interrupted;
    const onProgress = show && ((best: Standing): void => show(question.describe(best, input)));
    const options = { ...question.options, seed, timeLimitMs, workLimit, signal, onProgress };
    try {
      if (!flags.endpoint) return await question.solve(input, options);
      const remote = new Remote(flags.endpoint, process.env.ASSORTMENT_KEY);
      const remoteOptions = { ...options, useCache: flags.cache, workers: signal && flags.workers };
      return question.complete(
        await remote.solve<Standing, Found>(question.api, input, remoteOptions),
        input,
      );
    } finally {
      progress.end();
    }
  }
}

/** Returns the exit code. */
export function run<Input extends object, Standing, Found extends Answer & Standing>(
  question: CommandQuestion<Input, Standing, Found>,
  file: string,
  flags: Flags,
): Promise<number> {
  // A reader that has seen enough, such as `head`, must not keep the files from being written.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
  const running = new Run(question, flags);
  return running.solveAll(file).catch((error) => running.complain(error));
}
