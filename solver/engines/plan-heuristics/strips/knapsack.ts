/** A choice is a bit mask. */
const MOST_ITEMS = 31;
const BUCKETS = 160;
/** The search is kept for about this many items at the end. Those before are taken in their order. */
const SEARCHED = 9;

/**
 * Chooses how many of each offer to lay end to end. Of the choices of about one length it follows only one, which
 * keeps it quick on a fine grid. Lengths are never rounded.
 */
export class Knapsack {
  work = 0;
  count = 0;
  /** Of each offer, after `solve`. */
  readonly taken: number[] = [];
  private readonly lengths: number[] = [];
  private readonly values: number[] = [];
  private readonly limits: number[] = [];
  private readonly itemOffers = new Int32Array(MOST_ITEMS);
  private readonly itemCopies = new Int32Array(MOST_ITEMS);
  private readonly reached = new Int32Array(BUCKETS + 1);
  private readonly earned = new Float64Array(BUCKETS + 1);
  private readonly choices = new Int32Array(BUCKETS + 1);

  /** The best offers must come first. */
  add(length: number, value: number, limit: number): void {
    this.lengths[this.count] = length;
    this.values[this.count] = value;
    this.limits[this.count] = limit;
    this.taken[this.count++] = 0;
  }

  solve(length: number): void {
    const { lengths, limits, taken, itemOffers, itemCopies } = this;
    let room = length;
    let items = 0;
    let mean = 0;
    for (let offer = 0; offer < this.count; offer++) mean += lengths[offer] / this.count;
    for (let offer = 0; offer < this.count && items < MOST_ITEMS; offer++) {
      const early = Math.floor((room - SEARCHED * mean) / lengths[offer]);
      taken[offer] = items > 0 ? 0 : Math.max(0, Math.min(limits[offer], early));
      room -= taken[offer] * lengths[offer];
      // Lots of 1, 2, 4 and so on add up to any number of copies.
      let copies = Math.min(limits[offer] - taken[offer], Math.floor(room / lengths[offer]));
      for (let lot = 1; copies > 0 && items < MOST_ITEMS; lot *= 2) {
        itemOffers[items] = offer;
        itemCopies[items++] = Math.min(lot, copies);
        copies -= lot;
      }
    }
    const choice = this.search(items, room);
    for (let item = 0; item < items; item++)
      if (choice & (1 << item)) taken[itemOffers[item]] += itemCopies[item];
  }

  private search(items: number, room: number): number {
    const { reached, earned, choices } = this;
    const scale = Math.min(1, BUCKETS / Math.max(1, room));
    const rate = items > 0 ? (0.9 * this.values[this.itemOffers[0]]) / this.lengths[this.itemOffers[0]] : 0;
    reached.fill(-1);
    reached[0] = earned[0] = choices[0] = 0;
    let most = 0;
    let best = 0;
    for (let item = 0; item < items; item++) {
      const length = this.itemCopies[item] * this.lengths[this.itemOffers[item]];
      const value = this.itemCopies[item] * this.values[this.itemOffers[item]];
      const last = ((room - length) * scale) | 0;
      this.work += 4 + (last >> 1);
      for (let from = last; from >= 0; from--) {
        const end = reached[from] + length;
        if (reached[from] < 0 || end > room) continue;
        const total = earned[from] + value;
        const choice = choices[from] | (1 << item);
        if (total > most) {
          most = total;
          best = choice;
        }
        const to = (end * scale) | 0;
        if (reached[to] >= 0 && total - earned[to] <= rate * (end - reached[to])) continue;
        reached[to] = end;
        earned[to] = total;
        choices[to] = choice;
      }
    }
    return best;
  }
}
