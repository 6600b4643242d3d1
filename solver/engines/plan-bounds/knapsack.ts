/** A length that one copy of a kind takes in a line. A kind that may turn has two, which share its copies. */
export interface Item {
  kind: number;
  length: number;
  value: number;
}

export interface Line<T> {
  /** No line is worth more. */
  bound: number;
  /** Of the best line found, which has these items, each as often as it is taken. */
  value: number;
  items: T[];
  work: number;
}

/** Sorts the items that are worth anything as `bestLine` needs them. */
export const densestFirst = <T extends Item>(items: readonly T[]): T[] =>
  items.filter(({ value }) => value > 0).sort((a, b) => b.value * a.length - a.value * b.length);

/** Deeper than this, a line is bounded and not searched. */
const MAX_ITEMS = 200;

/** A bounded knapsack by branch and bound. Past `maxWork`, the branches left count by their bounds. */
export function bestLine<T extends Item>(
  items: readonly T[],
  supply: Int32Array,
  length: number,
  maxWork: number,
): Line<T> {
  const line: Line<T> = { bound: 0, value: 0, items: [], work: 10 };
  const taken: T[] = [];
  const extend = (from: number, room: number, value: number): void => {
    if (value > line.value) {
      line.value = value;
      line.items = [...taken];
      line.work += 5;
    }
    for (let i = from; i < items.length; i++) {
      const item = items[i];
      line.work++;
      if (item.length > room || supply[item.kind] === 0) continue;
      // No later item is denser.
      const bound = value + (room * item.value) / item.length;
      if (bound <= line.value * (1 + 1e-12)) return;
      if (line.work > maxWork || taken.length === MAX_ITEMS) {
        line.bound = Math.max(line.bound, bound);
        return;
      }
      supply[item.kind]--;
      taken.push(item);
      extend(i, room - item.length, value + item.value);
      taken.pop();
      supply[item.kind]++;
    }
  };
  extend(0, length, 0);
  line.bound = Math.max(line.bound, line.value);
  return line;
}
