import { AssortmentError } from '../solver/model/index.ts';

/** How many pieces one request may have listed, all its fields together. */
const LISTED_PIECES = 500_000;
/** Drawing a piece is this many times the work of listing it, and even a small file has a fixed cost. */
const DRAWING = { weight: 10, leastPieces: 200 };
/** A small workbook can unpack to a long list, so even the shortest file counts. */
const PARSING = { bytesPerPiece: 10, leastPieces: 25_000 };

/** What is left to one request, so that lists and aliases cannot multiply its work without end. */
export class Allowance {
  private arrivedAt: number | undefined;
  private pieces = LISTED_PIECES;

  constructor(arrivedAt: number) {
    this.arrivedAt = arrivedAt;
  }

  /** The first solve's time counts from the request's arrival, a later one's from its own start. */
  startSolve(): number {
    const startedAt = this.arrivedAt ?? performance.now();
    this.arrivedAt = undefined;
    return startedAt;
  }

  list(pieces: number): void {
    this.pieces -= pieces;
    if (this.pieces >= 0) return;
    const message =
      'This request reads, lists or draws too many pieces. Ask for fewer layouts or files at once.';
    throw new AssortmentError('LIMIT_EXCEEDED', message);
  }

  parse(bytes: number): void {
    this.list(Math.max(bytes / PARSING.bytesPerPiece, PARSING.leastPieces));
  }

  draw(pieces: number): void {
    this.list(DRAWING.weight * Math.max(pieces, DRAWING.leastPieces));
  }
}
