/** The partial layouts of one level of the beam. Their arrays are reused from level to level. */
export class Generation {
  size = 0;
  /** Skylines one after another, and where each starts. */
  lines = new Int32Array(0);
  lineStarts = new Int32Array(0);
  /** For each layout, a row of copies left of each repeated kind, and a row of bits for the ways that have one. */
  counts = new Uint16Array(0);
  liveWays = new Int32Array(0);
  waste = new Float64Array(0);
  /** The prices of the pieces placed. */
  earned = new Float64Array(0);
  /** Equal for equal sets of pieces placed. */
  pieceHashes = new Int32Array(0);
  /** The last step in the trail that led to each. */
  steps = new Int32Array(0);

  /** Empties it, with room for so many layouts. */
  reset(layouts: number, lineLength: number, counters: number, words: number): void {
    this.size = 0;
    if (this.lines.length < layouts * lineLength) this.lines = new Int32Array(2 * layouts * lineLength);
    if (this.counts.length < layouts * counters) this.counts = new Uint16Array(2 * layouts * counters);
    if (this.liveWays.length < layouts * words) this.liveWays = new Int32Array(2 * layouts * words);
    if (this.lineStarts.length > layouts) return;
    this.lineStarts = new Int32Array(2 * layouts + 1);
    this.waste = new Float64Array(2 * layouts);
    this.earned = new Float64Array(2 * layouts);
    this.pieceHashes = new Int32Array(2 * layouts);
    this.steps = new Int32Array(2 * layouts);
  }
}
