/** The fields of an entry. A step has its cluster where a hole has its width. */
export const X = 0;
export const Y = 1;
export const WIDTH = 2;
export const CLUSTER = 2;
export const HEIGHT = 3;
export const PREVIOUS = 4;
const FIELDS = 5;
export const NONE = -1;

/** Linked lists of holes and of steps in one array, so that layouts share what they have in common. */
export class Log {
  fields = new Int32Array(1024);
  length = 0;

  reserve(entries: number): void {
    const needed = this.length + FIELDS * entries;
    if (this.fields.length >= needed) return;
    const longer = new Int32Array(2 * needed);
    longer.set(this.fields);
    this.fields = longer;
  }

  /** Returns the new head of the list. Room for it must be reserved. */
  push(previous: number, x: number, y: number, width: number, height: number): number {
    const { fields, length: at } = this;
    fields[at + X] = x;
    fields[at + Y] = y;
    fields[at + WIDTH] = width;
    fields[at + HEIGHT] = height;
    fields[at + PREVIOUS] = previous;
    this.length += FIELDS;
    return at;
  }

  /** Oldest first. */
  entriesUpTo(head: number): number[] {
    const entries = [];
    for (let at = head; at !== NONE; at = this.fields[at + PREVIOUS]) entries.push(at);
    return entries.reverse();
  }
}
