// The cuts as a saw takes them. It is safe in a browser.
import type { Side } from '../plan-wording.ts';
import type { Size } from '../wording.ts';
import { denoiser, kerfOf, type Part, partsOf, type Sawable } from './parts.ts';

/** To be cut further. Parts that are cut alike share a name. */
interface NamedPart extends Size {
  kind: 'part';
  name: string;
}

/** Something on the saw's table, at its size as it lies in the drawing. */
export type Thing =
  | NamedPart
  | (Size & { kind: 'piece'; piece: number; label: string | null })
  | (Size & { kind: 'offcut' | 'waste' });

/** The cuts made in one part at one setting of the fence. */
export interface Pass {
  /** What to pick up, at the size that it has by now. */
  part: NamedPart;
  /** How many parts there are of that name. Each is cut so. */
  copies: number;
  /** Its edge that runs along the fence. */
  edge: Side;
  /** For each cut, what comes free between the fence and the blade. */
  kept: Thing[];
  /** What is left beyond the blade. */
  rest: Thing;
}

/** One setting of the fence. */
export interface SawStep {
  /** From the fence to the blade: the size that is kept. */
  fence: number;
  passes: Pass[];
  /** Indexes into the sheet's `cuts`. */
  cuts: number[];
}

/** Parts that are cut alike, and so are taken together. */
interface Pile {
  name: string;
  parts: Part[];
}

/** I and O are left out: in pencil they are digits. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
const letters = (index: number): string =>
  (index < LETTERS.length ? '' : letters(Math.floor(index / LETTERS.length) - 1)) +
  LETTERS[index % LETTERS.length];

/** Numbers the parts that are worth having, giving one number to those that are cut alike. Waste gets none. */
function classify(parts: Part[], exact: (length: number) => number): Map<Part, number> {
  const [numbers, classes] = [new Map<string, number>(), new Map<Part, number>()];
  for (const part of parts.toReversed()) {
    const { placement, isOffcut, isUpright, slices } = part;
    if (!placement && !isOffcut && !slices.some((slice) => classes.has(slice))) continue;
    const inner = slices.map(
      (slice) => classes.get(slice) ?? `w${exact(isUpright ? slice.width : slice.height)}`,
    );
    const key = `${placement?.piece} ${exact(part.width)} ${exact(part.height)} ${isUpright} ${inner}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    classes.set(part, numbers.get(key) as number);
  }
  return classes;
}

class Saw {
  readonly steps: SawStep[] = [];
  private readonly exact: (length: number) => number;
  private readonly classes: Map<Part, number>;
  private names = 0;

  constructor(sheet: Sawable, parts: Part[]) {
    this.exact = denoiser(sheet);
    this.classes = classify(parts, this.exact);
  }

  /** Cuts each part of a pile into its slices, from the left or the bottom where it can. Returns those to be cut further. */
  cut({ name, parts }: Pile): Pile[] {
    const [{ slices, isUpright, ...whole }] = parts;
    const [start, size] = isUpright ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const [near, far] = isUpright ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
    const wanted = slices.filter((slice) => this.classes.has(slice)).length;
    let uncut = wanted;
    const piles = new Map<number | undefined, Pile>();

    const free = (index: number): Thing => {
      const slice = slices[index];
      if (this.classes.has(slice)) uncut--;
      if (!slice.slices.length || !this.classes.has(slice)) return this.finished(slice);
      // A part that is only trimmed keeps its name.
      const pile = piles.get(this.classes.get(slice)) ?? {
        name: wanted === 1 ? name : letters(this.names++),
        parts: [],
      };
      piles.set(this.classes.get(slice), pile);
      for (const part of parts) pile.parts.push(part.slices[index]);
      return { kind: 'part', name: pile.name, ...this.sizeOf(slice) };
    };
    /** What is left when the slices outside this range are off. */
    const between = (low: number, high: number): Thing => {
      if (low === high) return free(low);
      const left = this.sizeOf({
        ...whole,
        [size]: slices[high][start] + slices[high][size] - slices[low][start],
      });
      return uncut ? { kind: 'part', name, ...left } : { kind: 'waste', ...left };
    };

    let part: Thing = { kind: 'part', name, ...this.sizeOf(whole) };
    for (let [low, high] = [0, slices.length - 1]; low < high && part.kind === 'part'; ) {
      // The fence is never set to waste. Where waste comes next, the part is turned about.
      const isTurned = !this.classes.has(slices[low]);
      const isFromFar = isTurned && this.classes.has(slices[high]);
      const cut = isFromFar ? high - 1 : low;
      const slice = free(isFromFar ? high-- : low++);
      const left = between(low, high);
      const [kept, rest] = slice.kind === 'waste' ? [left, slice] : [slice, left];
      const pass = { part, copies: parts.length, edge: isTurned ? far : near, kept: [kept], rest };
      this.add(
        kept[size],
        pass,
        parts.map((copy) => copy.cuts[cut]),
      );
      part = left;
    }
    return [...piles.values()];
  }

  private add(fence: number, pass: Pass, cuts: number[]): void {
    if (this.steps.at(-1)?.fence !== fence) this.steps.push({ fence, passes: [], cuts: [] });
    const step = this.steps[this.steps.length - 1];
    const before = step.passes.at(-1);
    if (before?.rest === pass.part && before.edge === pass.edge) {
      before.kept.push(...pass.kept);
      before.rest = pass.rest;
    } else step.passes.push(pass);
    for (const cut of cuts) step.cuts.push(cut);
  }

  private finished(part: Part): Thing {
    const { placement, isOffcut } = part;
    if (!placement) return { kind: isOffcut ? 'offcut' : 'waste', ...this.sizeOf(part) };
    return { kind: 'piece', piece: placement.piece, label: placement.label, ...this.sizeOf(placement) };
  }

  private sizeOf({ width, height }: Size): Size {
    return { width: Math.max(0, this.exact(width)), height: Math.max(0, this.exact(height)) };
  }
}

/**
 * A part's parallel cuts are made strip by strip from the fence, whatever their order in `cuts`, and then each
 * strip is cut up in turn. There are no steps unless the cuts free every piece at its size.
 */
export function sawSteps(sheet: Sawable, kerf = kerfOf(sheet)): SawStep[] {
  const parts = sheet.cuts.length ? partsOf(sheet, kerf) : [];
  if (!parts.length) return [];
  const saw = new Saw(sheet, parts);
  const pending: Pile[] = [{ name: 'Sheet', parts: [parts[0]] }];
  for (let pile = pending.pop(); pile; pile = pending.pop())
    for (const next of saw.cut(pile).reverse()) pending.push(next);
  return saw.steps;
}
