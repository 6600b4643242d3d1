import { setImmediate } from 'node:timers/promises';
import { AssortmentError, type PieceInput } from '../solver/model/index.ts';

export interface Detailed<Detail> {
  pieceCount: number;
  detail(): Promise<Detail>;
}

/** For all of one request's fields together. */
const MOST = { pieces: 500_000, values: 2_000_000, bytes: 64_000_000 };
/** From its arrival. The function ends at 29 s, and the answer has yet to be sent. */
const DEADLINE_MS = 27_500;
/** A small workbook can unpack to a long list, so even the shortest file counts. */
const PARSING = { bytesPerPiece: 10, leastPieces: 25_000 };
const LABEL_CHARACTERS_PER_PIECE = 100;

const exceeded = (message: string): AssortmentError => new AssortmentError('LIMIT_EXCEEDED', message);

/** What is left to one request, so that lists and aliases cannot multiply its work without end. */
export class Allowance {
  /** A reading of `performance.now()`. */
  readonly arrivedAt: number;
  private readonly used = { pieces: 0, values: 0, bytes: 0, foreseenValues: 0 };
  private readonly opened = new Set<object>();
  private lastDrawing: Promise<unknown> = Promise.resolve();
  private deadline: number;

  constructor(arrivedAt: number) {
    this.arrivedAt = arrivedAt;
    this.deadline = arrivedAt + DEADLINE_MS;
  }

  leftMs(): number {
    return this.deadline - performance.now();
  }

  /** After an error, GraphQL answers without waiting for the other fields. Nobody wants their drawings then. */
  end(): void {
    this.deadline = -Infinity;
  }

  /** Counts pieces that are checked, read or stored. */
  list(pieces: number): void {
    this.used.pieces += pieces;
    if (this.used.pieces <= MOST.pieces) return;
    throw exceeded('This request reads too many pieces. Ask about fewer inputs, layouts or plans at once.');
  }

  parse(bytes: number): void {
    this.list(Math.max(bytes / PARSING.bytesPerPiece, PARSING.leastPieces));
  }

  /** One variable can be the input of many fields, so the size of the request says little. */
  input({ pieces }: { pieces: readonly PieceInput[] }): void {
    const characters = pieces.reduce((sum, { label }) => sum + (label?.length ?? 0), 0);
    this.list(pieces.length + characters / LABEL_CHARACTERS_PER_PIECE);
  }

  /** Counts a part of the answer that is about to be built. */
  answer(values: number, bytes: number): void {
    this.used.values += values;
    this.used.bytes += bytes;
    if (Math.max(this.used.values, this.used.foreseenValues) <= MOST.values && this.used.bytes <= MOST.bytes)
      return;
    throw exceeded(
      `An answer may hold ${MOST.values / 1e6} million values and ${MOST.bytes / 1e6} MB. Ask for fewer fields, layouts or plans at once. Whatever was solved is saved.`,
    );
  }

  /** Reads a record's detail, of which the answer will hold `valuesPerPiece` for each piece. */
  async detailOf<Detail>(record: Detailed<Detail>, valuesPerPiece = 0): Promise<Detail> {
    if (!this.opened.has(record)) this.list(record.pieceCount);
    this.opened.add(record);
    this.used.foreseenValues += valuesPerPiece * record.pieceCount;
    // The other records of a page are counted meanwhile, so that none is read in vain.
    await Promise.resolve();
    this.list(0);
    this.answer(0, 0);
    return record.detail();
  }

  /** Drawings take turns, and one that would outlast the function is refused. */
  draw<Drawing>(id: string, estimateMs: () => number, render: () => Promise<Drawing>): Promise<Drawing> {
    const drawing = this.lastDrawing.then(async () => {
      // A local server has other requests to answer.
      await setImmediate();
      this.answer(0, 0);
      if (this.leftMs() > 0 && estimateMs() <= this.leftMs()) return render();
      throw exceeded(
        `Too little of this request's time is left to draw ${id}. Ask for the file by that id in a request of its own, or for one pattern of a plan at a time.`,
      );
    });
    this.lastDrawing = drawing.catch(() => {});
    return drawing;
  }
}
