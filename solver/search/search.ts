import { setTimeout as sleep } from 'node:timers/promises';
import type { SearchOptions } from '../model/input.ts';
import type { DividedProof } from './divided-proof.ts';
import type { Question, Tally, Task } from './question.ts';
import { Board } from './threads/board.ts';
import { type Run, sharedPool, type ThreadPool } from './threads/pool.ts';

/** How long stopped engines have to hand in their last findings before the search goes on without them. */
const GRACE_MS = 50;
/** However long presenting takes, the engines get the rest of the time limit. */
const MAX_PRESENTING_SHARE = 0.25;

/** The time limit under which a search's engines get `enginesMs`, once it has set time aside for presenting. */
export const limitLeaving = (enginesMs: number, presentingMs: number): number =>
  Math.min(enginesMs + presentingMs, enginesMs / (1 - MAX_PRESENTING_SHARE));

const CUT_SHORT =
  'The search ran out of time, or was stopped, before it had done the work of its work limit. Another run may give another result.';

export interface SearchSettings<Solution> {
  /** What is known about the same instance from elsewhere. The caller vouches for it. A work limit ignores it. */
  known?: Partial<Solution>;
  /** Called whenever the solution or its bound improves. */
  onProgress?: () => void;
  pool?: ThreadPool;
  /** From the question's `divide`. What it learns reaches the threads at the next `learn`. Not with a work limit. */
  divided?: DividedProof | undefined;
}

/** One search, from its first quick solution to its limit or proof. It starts when it is made. */
export class Search<Solution> {
  /** Rejects with DOES_NOT_FIT or NO_LAYOUT_FOUND, or with a plain Error if a thread crashed. */
  readonly result: Promise<Solution>;
  /** For the answer to carry. They are complete once `result` has settled. */
  readonly warnings: string[] = [];
  /** The time limit, less what went to waiting for a thread or to `stop`. Known once `result` has settled. */
  searchedMs: number;
  private readonly startedAt = performance.now();
  private readonly tally: Tally<Solution>;
  private readonly board: Board;
  private readonly pool: ThreadPool;
  private readonly runs: Run[] = [];
  private readonly ending = new AbortController();
  private readonly onProgress: (() => void) | undefined;
  /** Whether the engines came to their end without being stopped. */
  private hasEnded = false;

  constructor(
    question: Question<Solution, unknown>,
    options: SearchOptions,
    { known = {}, onProgress, pool = sharedPool, divided }: SearchSettings<Solution> = {},
  ) {
    const { timeLimitMs, workLimit } = options;
    this.board = Board.open(
      timeLimitMs - Math.min(MAX_PRESENTING_SHARE * timeLimitMs, question.presentingMs),
      workLimit,
    );
    this.tally = question.open(options, workLimit ? 1 : pool.freeCores(), this.board, divided);
    this.searchedMs = timeLimitMs;
    this.pool = pool;
    this.onProgress = onProgress;
    this.result = this.run(this.tally.start(workLimit ? {} : known));
  }

  /** The best so far, if there is one yet. */
  best(): Solution | undefined {
    const { board } = this;
    return this.tally.best(
      board.isWorkLimited() ? Math.round(board.workedMs()) : performance.now() - this.startedAt,
    );
  }

  /** Takes in what another search of the same instance has reached. */
  learn(known: Partial<Solution>): void {
    if (!this.board.isWorkLimited()) this.spread(this.tally.learn(known));
  }

  /** Ends the search now, with the best so far as its result. */
  stop(): void {
    this.ending.abort();
  }

  private async run(tasks: Task[]): Promise<Solution> {
    const crashes: unknown[] = [];
    const orderedAt = performance.now();
    const work = this.runTasks(tasks).catch((error) => crashes.push(error));
    await Promise.race([work, this.pause(this.board.remainingRealMs())]);
    const waitedMs = performance.now() - orderedAt - this.board.runningMs();
    const unusedMs = this.hasEnded ? 0 : Math.max(0, this.board.remainingRealMs());
    this.searchedMs = Math.max(0, this.searchedMs - waitedMs - unusedMs);
    const isCutShort = !this.hasEnded || this.board.remainingRealMs() <= 0;
    if (isCutShort && this.board.isWorkLimited()) this.warnings.push(CUT_SHORT);
    this.stop();
    this.board.stop();
    const grace = setTimeout(() => {
      for (const run of this.runs) run.kill();
    }, GRACE_MS);
    await Promise.allSettled(this.runs.map((run) => run.done));
    clearTimeout(grace);
    if (crashes.length) throw crashes[0];
    const best = this.best();
    if (!best) throw this.tally.failure();
    return best;
  }

  /** Waits, but no longer than the search runs. */
  private async pause(ms: number): Promise<void> {
    await sleep(Math.max(0, Math.min(ms, 2 ** 31 - 1)), undefined, { signal: this.ending.signal }).catch(
      () => {},
    );
  }

  /** Under a work limit they take turns, so that nothing depends on which is the quicker. */
  private async runTasks(tasks: Task[]): Promise<void> {
    if (this.board.isWorkLimited())
      for (const { engine } of tasks) await this.runTask({ engine, threads: 1 });
    else await Promise.all(tasks.map((task) => this.runTask(task)));
    this.hasEnded ||= !this.ending.signal.aborted;
  }

  private async runTask({ engine, threads, delayMs }: Task): Promise<void> {
    if (delayMs) await this.pause(delayMs);
    if (this.ending.signal.aborted) return;
    const runThread = async (thread: number): Promise<void> => {
      const order = { engine, assignment: this.tally.assignment(thread, threads), memory: this.board.memory };
      const run = this.pool.run(order, (finding) => this.spread(this.tally.record(finding)));
      this.runs.push(run);
      const method = await run.done;
      if (!method || this.ending.signal.aborted || !this.tally.finish(method)) return;
      this.hasEnded = true;
      this.stop();
    };
    await Promise.all(Array.from({ length: threads }, (_, thread) => runThread(thread)));
  }

  private spread(isImproved: boolean): void {
    const news = this.tally.news();
    if (news !== undefined && !this.board.isWorkLimited()) for (const run of this.runs) run.tell(news);
    if (isImproved) this.onProgress?.();
  }
}
