/** The room left in each column of a box. */
export interface Columns {
  reset(width: number, height: number): void;
  /** A negative amount gives room back. */
  take(from: number, end: number, amount: number): void;
  /** The first column from `from` that has less room than `needed`; `end` if none before it has. */
  firstLow(from: number, end: number, needed: number): number;
  /** The first column from `from` that has the room; the box's width if none has. */
  firstHigh(from: number, needed: number): number;
  /** The column after the last one before `end` that has less room than `needed`; `from` at the least. */
  afterLastLow(from: number, end: number, needed: number): number;
  /** The area of the room in the columns, for each bucket of 2 ** `shift` heights that `supply` has. */
  measure(supply: Float64Array, buckets: number, shift: number): void;
}

/** An entry for each column, which is the faster while they are few. Heights must have a bucket each. */
export class CellColumns implements Columns {
  static readonly MAX_WIDTH = 128;
  static readonly MAX_HEIGHT = 4096;
  private readonly room = new Int32Array(CellColumns.MAX_WIDTH);
  private readonly countByRoom = new Int32Array(CellColumns.MAX_HEIGHT + 1);
  private width = 0;

  reset(width: number, height: number): void {
    this.width = width;
    this.room.fill(height);
    this.countByRoom.fill(0)[height] = width;
  }

  take(from: number, end: number, amount: number): void {
    const { room, countByRoom } = this;
    for (let column = from; column < end; column++) {
      countByRoom[room[column]]--;
      room[column] -= amount;
      countByRoom[room[column]]++;
    }
  }

  firstLow(from: number, end: number, needed: number): number {
    let column = from;
    while (column < end && this.room[column] >= needed) column++;
    return column;
  }

  firstHigh(from: number, needed: number): number {
    let column = from;
    while (column < this.width && this.room[column] < needed) column++;
    return column;
  }

  afterLastLow(from: number, end: number, needed: number): number {
    let column = end;
    while (column > from && this.room[column - 1] >= needed) column--;
    return column;
  }

  measure(supply: Float64Array, buckets: number): void {
    for (let room = 0; room < buckets; room++) supply[room] = room * this.countByRoom[room];
  }
}

/** Runs of equal columns, whose cost does not grow with the sizes' precision. */
export class RunColumns implements Columns {
  private runs = 0;
  /** Run `i` ends where run `i + 1` starts. */
  private readonly start: Int32Array;
  private readonly room: Int32Array;

  constructor(mostRuns: number) {
    this.start = new Int32Array(mostRuns + 3);
    this.room = new Int32Array(mostRuns + 3);
  }

  reset(width: number, height: number): void {
    this.runs = 1;
    this.start[0] = 0;
    this.start[1] = width;
    this.room[0] = height;
  }

  take(from: number, end: number, amount: number): void {
    if (from >= end) return;
    const first = this.split(from, 0);
    const last = this.split(end, first);
    for (let run = first; run < last; run++) this.room[run] -= amount;
    this.join(last);
    this.join(first);
  }

  firstLow(from: number, end: number, needed: number): number {
    const { start, room } = this;
    for (let run = 0; start[run] < end; run++) {
      if (room[run] < needed && start[run + 1] > from) return Math.max(from, start[run]);
    }
    return end;
  }

  firstHigh(from: number, needed: number): number {
    const { start, room, runs } = this;
    for (let run = 0; run < runs; run++) {
      if (room[run] >= needed && start[run + 1] > from) return Math.max(from, start[run]);
    }
    return start[runs];
  }

  afterLastLow(from: number, end: number, needed: number): number {
    const { start, room } = this;
    for (let run = this.runs - 1; start[run + 1] > from; run--) {
      if (room[run] < needed && start[run] < end) return Math.min(end, start[run + 1]);
    }
    return from;
  }

  measure(supply: Float64Array, buckets: number, shift: number): void {
    const { start, room } = this;
    for (let bucket = 0; bucket < buckets; bucket++) supply[bucket] = 0;
    for (let run = 0; run < this.runs; run++) {
      const bucket = room[run] >> shift;
      if (bucket < buckets) supply[bucket] += room[run] * (start[run + 1] - start[run]);
    }
  }

  /** The run that starts at `x`, which is `run` or a later one. */
  private split(x: number, run: number): number {
    const { start, room } = this;
    let at = run;
    while (start[at] < x) at++;
    if (start[at] === x) return at;
    for (let i = ++this.runs; i >= at; i--) {
      start[i] = start[i - 1];
      room[i] = room[i - 1];
    }
    start[at] = x;
    return at;
  }

  private join(run: number): void {
    const { start, room } = this;
    if (run === 0 || run === this.runs || room[run] !== room[run - 1]) return;
    for (let i = run; i < this.runs; i++) {
      start[i] = start[i + 1];
      room[i] = room[i + 1];
    }
    this.runs--;
  }
}
