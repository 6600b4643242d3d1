import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { isDone, type News, type Order } from './messages.ts';

/** Lambda's largest size has six cores; past that, threads cost more memory than they gain. */
const CORES = Math.min(6, availableParallelism());
/** However many searches run at once, orders past this many wait their turn. */
const MAX_THREADS = 4 * CORES;
/**
 * A thread that missed its deadline is ended only if it is still busy after this long. Most are merely cold,
 * and their replacements would be too.
 */
const REPRIEVE_MS = 500;
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };

const ENTRY = new URL(
  import.meta.url.endsWith('.ts') ? '../../../dist/solver-thread.mjs' : './solver-thread.mjs',
  import.meta.url,
);

/** An order in the pool's hands. */
export interface Run {
  /** The engine's method, or undefined if it was killed. Rejects if its thread crashed. */
  done: Promise<string | undefined>;
  kill(): void;
  /** Dropped unless the order is running. */
  tell(news: unknown): void;
}

type Controls = Omit<Run, 'done'>;

/** Keeps threads between searches, since a warm one starts at once and has its code compiled. */
export class ThreadPool {
  /** Whether threads started from now on give way to the main thread, as a server with other requests needs. */
  isBackground = false;
  private readonly entry: URL;
  private readonly idle = new Set<Worker>();
  private readonly waiting = new Set<() => void>();
  private busy = 0;

  constructor(entry: URL = ENTRY) {
    this.entry = entry;
  }

  /** How many threads a new search should use. */
  freeCores(): number {
    return Math.max(1, CORES - this.busy);
  }

  /** Starts threads ahead of the first search. Idle threads do not keep the process alive. */
  warm(): void {
    while (this.idle.size + this.busy < CORES) this.idle.add(this.spawn());
  }

  run(order: Order, onFinding: (finding: unknown) => void): Run {
    let controls: Controls;
    const done = new Promise<string | undefined>((resolve, reject) => {
      const begin = (): void => {
        this.waiting.delete(begin);
        controls = this.occupy(order, onFinding, resolve, reject);
      };
      const kill = (): void => {
        this.waiting.delete(begin);
        resolve(undefined);
      };
      controls = { kill, tell: () => {} };
      if (this.busy < MAX_THREADS) begin();
      else this.waiting.add(begin);
    });
    return { done, kill: () => controls.kill(), tell: (news) => controls.tell(news) };
  }

  /** Gives the order to a thread. */
  private occupy(
    order: Order,
    onFinding: (finding: unknown) => void,
    resolve: (method: string | undefined) => void,
    reject: (error: Error) => void,
  ): Controls {
    const [worker = this.spawn()] = this.idle;
    this.idle.delete(worker);
    this.busy++;
    let isReleased = false;
    const release = (dispose: () => void): void => {
      if (isReleased) return;
      isReleased = true;
      worker.off('message', onMessage).off('error', onCrash).off('exit', onExit).unref();
      this.busy--;
      dispose();
      const [next] = this.waiting;
      next?.();
    };
    const onMessage = (reply: { type: string }): void => {
      if (isDone(reply)) {
        release(() => this.rest(worker));
        resolve(reply.method);
      } else onFinding(reply);
    };
    const onCrash = (cause: unknown): void => {
      release(() => void worker.terminate());
      reject(new Error('A solver thread crashed.', { cause }));
    };
    const onExit = (code: number): void => onCrash(`exit code ${code}`);
    worker.on('message', onMessage).on('error', onCrash).on('exit', onExit).ref();
    worker.postMessage(order);
    return {
      kill: () => {
        release(() => this.reprieve(worker));
        resolve(undefined);
      },
      tell: (news) => {
        if (!isReleased) worker.postMessage({ news } satisfies News);
      },
    };
  }

  private rest(worker: Worker): void {
    if (this.idle.size < CORES) this.idle.add(worker);
    else void worker.terminate();
  }

  private reprieve(worker: Worker): void {
    const timer = setTimeout(() => {
      worker.off('message', onMessage);
      void worker.terminate();
    }, REPRIEVE_MS).unref();
    const onMessage = (reply: { type: string }): void => {
      if (!isDone(reply)) return;
      clearTimeout(timer);
      worker.off('message', onMessage);
      this.rest(worker);
    };
    worker.on('message', onMessage).unref();
  }

  private spawn(): Worker {
    const worker = new Worker(this.entry, {
      execArgv: [],
      resourceLimits: RESOURCE_LIMITS,
      workerData: { isBackground: this.isBackground },
    });
    const forget = (): void => void this.idle.delete(worker);
    worker.on('error', forget).on('exit', forget).unref();
    return worker;
  }
}

export const sharedPool = new ThreadPool();
