import type { Size } from '../../instance/instance.ts';
import type { Sheets } from '../../instance/sheets.ts';

const BLOCK = 0;
const BOUND = 1;
const DEADLINE = 2;
const WORK_LIMIT = 3;
const WORK = 4;
const BEGUN = 5;
const HEADER_BYTES = 48;
const SCRATCH_BYTES = 256 * 1024;

/** About what a core does. */
export const WORK_PER_MS = 100_000;

const asFloat = new Float64Array(1);
const asBits = new BigInt64Array(asFloat.buffer);

const now = (): number => performance.timeOrigin + performance.now();

/** The memory that all threads of one search share: the best block, the bound and the clock. */
export class Board {
  readonly memory: SharedArrayBuffer;
  /** Starts as zeros. An engine divides its work among threads here. */
  readonly scratch: Int32Array;
  private readonly words: BigInt64Array;
  private readonly floats: Float64Array;

  static open(timeLimitMs: number, workLimit = 0): Board {
    const board = new Board(new SharedArrayBuffer(HEADER_BYTES + SCRATCH_BYTES));
    board.floats[DEADLINE] = now() + timeLimitMs;
    board.floats[WORK_LIMIT] = workLimit;
    return board;
  }

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.words = new BigInt64Array(memory, 0, HEADER_BYTES / 8);
    this.floats = new Float64Array(memory, 0, HEADER_BYTES / 8);
    this.scratch = new Int32Array(memory, HEADER_BYTES);
  }

  /** If so, one thread runs at a time, and nothing but the input may decide what it does. */
  isWorkLimited(): boolean {
    return this.floats[WORK_LIMIT] > 0;
  }

  /** Counts work done, in units of which a core does about 100,000 in a millisecond. */
  spend(work: number): void {
    if (this.isWorkLimited()) this.floats[WORK] += work;
  }

  /** The work counted against a work limit, in its unit. */
  workedMs(): number {
    return this.floats[WORK] / WORK_PER_MS;
  }

  /** Under a work limit this clock runs on counted work, and real time only ends it. */
  remainingMs(): number {
    const realMs = this.remainingRealMs();
    return realMs > 0 && this.isWorkLimited() ? this.floats[WORK_LIMIT] - this.workedMs() : realMs;
  }

  remainingRealMs(): number {
    return this.floats[DEADLINE] - now();
  }

  /** A thread has taken up its order. */
  begin(): void {
    this.floats[BEGUN] ||= now();
  }

  /** How long ago the first thread did; 0 if none has. */
  runningMs(): number {
    return this.floats[BEGUN] && now() - this.floats[BEGUN];
  }

  stop(): void {
    Atomics.store(this.words, DEADLINE, 0n);
  }

  bestBlock(): Size | undefined {
    return unpack(Atomics.load(this.words, BLOCK));
  }

  showBlock(block: Size, sheets: Sheets): void {
    this.improve(BLOCK, (BigInt(block.width) << 32n) | BigInt(block.height), (shown) => {
      const best = unpack(shown);
      return !best || sheets.compare(block, best) < 0;
    });
  }

  bound(): number {
    asBits[0] = Atomics.load(this.words, BOUND);
    return asFloat[0];
  }

  showBound(bound: number): void {
    asFloat[0] = Math.max(0, bound);
    const bits = asBits[0];
    // Doubles that are not negative sort as their bits do.
    this.improve(BOUND, bits, (shown) => bits > shown);
  }

  private improve(index: number, value: bigint, beats: (shown: bigint) => boolean): void {
    for (let shown = Atomics.load(this.words, index); beats(shown); ) {
      const found = Atomics.compareExchange(this.words, index, shown, value);
      if (found === shown) return;
      shown = found;
    }
  }
}

function unpack(word: bigint): Size | undefined {
  return word === 0n ? undefined : { width: Number(word >> 32n), height: Number(word & 0xffffffffn) };
}
