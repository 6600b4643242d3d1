// Engines know kinds. Rows of the input that are of one kind differ in their labels, so a pattern that repeats must
// have the same row in each place every time.
import { lastWhere } from '../instance/sheets.ts';

interface Row {
  piece: number;
  left: number;
}

/** How many rows are looked at for one that a run of sheets uses up evenly. */
const LOOK_AHEAD = 32;

/** The copies of one kind that have no place yet. */
export class Deck {
  /** The row with most copies comes first, and the input's first row last among equals. */
  private readonly rows: Row[];

  constructor(sources: number[], quantityOf: (piece: number) => number) {
    this.rows = sources
      .map((piece) => ({ piece, left: quantityOf(piece) }))
      .sort((a, b) => b.left - a.left || b.piece - a.piece);
  }

  /** The most sheets, up to `repeats`, on which so many places can each hold the same row. */
  longestRun(places: number, repeats: number): number {
    return lastWhere(repeats, (run) => {
      let filled = 0;
      for (let at = 0; at < this.rows.length && filled < places && this.rows[at].left >= run; at++) {
        filled += Math.floor(this.rows[at].left / run);
      }
      return filled >= places;
    });
  }

  /** The piece for one place on `run` sheets. Small rows go first, which saves the large ones for long runs. */
  take(run: number): number {
    const { rows } = this;
    const smallest = this.countWith(run) - 1;
    let at = smallest;
    while (at >= 0 && at > smallest - LOOK_AHEAD && rows[at].left % run !== 0) at--;
    const [row] = rows.splice(rows[at]?.left % run === 0 ? at : smallest, 1);
    row.left -= run;
    if (row.left > 0) rows.splice(this.countWith(row.left), 0, row);
    return row.piece;
  }

  private countWith(copies: number): number {
    return lastWhere(this.rows.length, (count) => this.rows[count - 1].left >= copies);
  }
}

export interface Hand {
  repeats: number;
  /** The input's piece in each place. */
  pieces: number[];
}

/** Fills the places of one batch, given by their decks, in as few ways as the rows that are left allow. */
export function deal(places: Deck[], repeats: number): Hand[] {
  const counts = new Map<Deck, number>();
  for (const deck of places) counts.set(deck, (counts.get(deck) ?? 0) + 1);
  const hands: Hand[] = [];
  for (let left = repeats; left > 0; ) {
    let run = left;
    for (const [deck, count] of counts) run = deck.longestRun(count, run);
    if (run === 0) throw new Error('A plan failed verification: a piece is cut too often.');
    hands.push({ repeats: run, pieces: places.map((deck) => deck.take(run)) });
    left -= run;
  }
  return hands;
}
