/** The hashes of the layouts in one generation of a beam. A false match only costs the beam a layout. */
export class Twins {
  private seen = new Int32Array(0);
  private mask = 0;

  /** Forgets them all, and makes room for so many. */
  reset(layouts: number): void {
    const slots = 2 ** (34 - Math.clz32(layouts));
    if (this.seen.length < slots) this.seen = new Int32Array(slots);
    this.seen.fill(0, 0, slots);
    this.mask = slots - 1;
  }

  /** False if the hash was there already. */
  add(hash: number): boolean {
    const { seen, mask } = this;
    const key = hash | 1;
    let slot = (hash >>> 1) & mask;
    for (; seen[slot] !== 0; slot = (slot + 1) & mask) if (seen[slot] === key) return false;
    seen[slot] = key;
    return true;
  }
}
