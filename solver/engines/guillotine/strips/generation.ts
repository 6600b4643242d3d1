import { Shortlist } from '../../shared/shortlist.ts';

/** The partial layouts that hold one number of pieces, and the moves that compete to become them. */
export class Generation {
  readonly moves = new Shortlist();
  size = 0;
  /** For each layout, a row with the copies left of each kind. */
  counts = new Uint16Array(0);
  /** In the log: the hole to fill next, and the last step taken. */
  holes = new Int32Array(0);
  steps = new Int32Array(0);
  /** The top of the last row, and how high the next must be for the pieces that no hole holds. */
  tops = new Int32Array(0);
  needs = new Int32Array(0);
  /** For each of the supply's awkward lists, how many kinds at its head are used up. */
  awkwardDone = [new Int32Array(0), new Int32Array(0)];
  /** Area that is lost for certain, and that together with the forecasts of the holes. */
  wastes = new Float64Array(0);
  outlooks = new Float64Array(0);
  /** The prices of the pieces placed. */
  earnings = new Float64Array(0);
  /** Equal for equal sets of pieces placed. */
  hashes = new Int32Array(0);

  /** Empties it, with room for so many layouts. */
  reset(layouts: number, kinds: number): void {
    this.size = 0;
    if (this.counts.length < layouts * kinds) this.counts = new Uint16Array(Math.ceil(1.5 * layouts * kinds));
    if (this.holes.length >= layouts) return;
    for (const name of ['holes', 'steps', 'tops', 'needs', 'hashes'] as const)
      this[name] = new Int32Array(2 * layouts);
    for (const name of ['wastes', 'outlooks', 'earnings'] as const)
      this[name] = new Float64Array(2 * layouts);
    this.awkwardDone = this.awkwardDone.map(() => new Int32Array(2 * layouts));
  }
}
