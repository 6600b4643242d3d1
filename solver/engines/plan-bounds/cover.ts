// The cheapest whole numbers of some offers that meet several needs at once, by branch and bound.
import { commonDivisor, roundUp } from '../shared/multiples.ts';

export interface Offer {
  cost: number;
  quantity: number;
}

export interface Need {
  amount: number;
  /** What one of each offer gives. */
  gives: readonly number[];
}

export interface Cover {
  /** No cover costs less. Infinity if there is none. */
  bound: number;
  /** How many of each offer the cheapest cover that was found takes, if any was. */
  counts: number[] | undefined;
  /** Whether that one costs just the bound. */
  isSettled: boolean;
  work: number;
}

/** With more offers, whole numbers gain next to nothing. */
const MAX_BRANCHED = 256;

/** The offers that give anything, the best buy first. */
function byRate(offers: readonly Offer[], { gives }: Need): number[] {
  const rates = offers.map(({ cost }, offer) => cost / gives[offer]);
  return [...offers.keys()].filter((offer) => gives[offer] > 0).sort((a, b) => rates[a] - rates[b]);
}

/** Takes at most `maxUsed` different offers. Past `maxWork`, the branches left count by their fractional bounds. */
export function cheapestCover(
  offers: readonly Offer[],
  needs: readonly Need[],
  maxUsed: number,
  maxWork: number,
): Cover {
  const divisor = commonDivisor(offers.map(({ cost }) => cost));
  const orders = needs.map((need) => byRate(offers, need));
  const sequence = [...new Set(orders.flat())];
  const isDecided = new Uint8Array(offers.length);
  const counts = offers.map(() => 0);
  const lacks = Array.from({ length: Math.min(MAX_BRANCHED, sequence.length) + 1 }, () =>
    needs.map(({ amount }) => amount),
  );
  const cover: Cover = {
    bound: Infinity,
    counts: undefined,
    isSettled: false,
    work: 20 * offers.length * needs.length,
  };
  const workLimit = cover.work + maxWork;

  /** What meeting one need costs, if fractions of the undecided offers can be had. */
  const fractionalCost = (need: number, amount: number): number => {
    let lack = amount;
    let cost = 0;
    for (const offer of orders[need]) {
      if (lack <= 0) break;
      cover.work++;
      if (isDecided[offer]) continue;
      const { quantity, cost: each } = offers[offer];
      const wanted = lack / needs[need].gives[offer];
      if (wanted <= quantity) return cost + wanted * each;
      cost += quantity * each;
      lack -= quantity * needs[need].gives[offer];
    }
    return lack > 0 ? Infinity : cost;
  };

  const branch = (depth: number, spent: number, usable: number): void => {
    const lack = lacks[depth];
    let rest = 0;
    let isMet = true;
    for (let need = 0; need < needs.length; need++) {
      isMet &&= lack[need] <= 0;
      rest = Math.max(rest, fractionalCost(need, lack[need]));
    }
    cover.work += 4 * needs.length;
    const bound = isMet ? spent : roundUp(spent + rest, divisor);
    if (bound >= cover.bound || (usable === 0 && !isMet)) return;
    if (isMet) cover.counts = [...counts];
    if (isMet || sequence.length > MAX_BRANCHED) {
      cover.bound = bound;
      cover.isSettled = isMet;
      return;
    }
    const offer = sequence[depth];
    let most = 0;
    for (let need = 0; need < needs.length; need++) {
      const gives = needs[need].gives[offer];
      if (gives > 0) most = Math.max(most, Math.ceil(lack[need] / gives));
    }
    most = Math.min(most, offers[offer].quantity);
    isDecided[offer] = 1;
    for (let count = most; count >= 0 && bound < cover.bound; count--) {
      if (cover.work > workLimit) {
        cover.bound = bound;
        cover.isSettled = false;
        break;
      }
      // The last offer to be used must meet the needs alone.
      if (count < most && (usable === 1 || depth === sequence.length - 1)) count = 0;
      counts[offer] = count;
      for (let need = 0; need < needs.length; need++)
        lacks[depth + 1][need] = lack[need] - count * needs[need].gives[offer];
      branch(depth + 1, spent + count * offers[offer].cost, usable - Math.sign(count));
    }
    counts[offer] = 0;
    isDecided[offer] = 0;
  };

  branch(0, 0, maxUsed);
  return cover;
}
