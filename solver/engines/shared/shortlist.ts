/** Keeps the moves with the lowest scores out of a stream of them. A move is two whole numbers. */
export class Shortlist {
  /** A move must score below this to be worth adding. */
  threshold = Infinity;
  length = 0;
  scores = new Float64Array(0);
  parents = new Int32Array(0);
  moves = new Int32Array(0);
  private wanted = 0;

  reset(wanted: number): void {
    if (this.scores.length < 2 * wanted) {
      this.scores = new Float64Array(4 * wanted);
      this.parents = new Int32Array(4 * wanted);
      this.moves = new Int32Array(4 * wanted);
    }
    this.wanted = wanted;
    this.length = 0;
    this.threshold = Infinity;
  }

  add(score: number, parent: number, move: number): void {
    const index = this.length++;
    this.scores[index] = score;
    this.parents[index] = parent;
    this.moves[index] = move;
    if (this.length < 2 * this.wanted) return;
    this.sortRange(0, this.length - 1, this.wanted - 1, this.wanted - 1);
    this.length = this.wanted;
    this.threshold = this.scores[this.wanted - 1];
  }

  /** Puts the moves in order, best first. */
  sort(): void {
    this.length = Math.min(this.sortRange(0, this.length - 1, 0, this.wanted - 1), this.wanted);
  }

  /** Quicksort that settles only the places from `first` to `last`. Returns the length. */
  private sortRange(from: number, to: number, first: number, last: number): number {
    const { scores, parents, moves } = this;
    let low = from;
    while (low < to && low <= last && to >= first) {
      const pivot = scores[(low + to) >> 1];
      let i = low;
      let j = to;
      while (i <= j) {
        while (scores[i] < pivot) i++;
        while (scores[j] > pivot) j--;
        if (i > j) break;
        const score = scores[i];
        const parent = parents[i];
        const move = moves[i];
        scores[i] = scores[j];
        parents[i] = parents[j];
        moves[i++] = moves[j];
        scores[j] = score;
        parents[j] = parent;
        moves[j--] = move;
      }
      if (low < j && j >= first) this.sortRange(low, j, first, last);
      low = i;
    }
    return this.length;
  }
}
