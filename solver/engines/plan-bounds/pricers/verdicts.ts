import type { Size } from '../../../instance/instance.ts';
import type { PlanInstance } from '../../../instance/plan/instance.ts';
import {
  ALWAYS_GUILLOTINE,
  hasRoomFor,
  type PieceSet,
  type Room,
  type SheetFitter,
} from '../../plan-fit/index.ts';
import { holdsPlaceFor } from '../ways.ts';

const OPEN = 0;
const MAY_FIT = 1;
export const MISFITS = 2;

/** A free layout that takes more work to decide is taken to fit. That only makes the dearest pattern dearer. */
const FREE_WORK = 20_000;

/** A set that may fit, and once it is judged, what is known of it with one more piece of each kind. */
export interface Node {
  readonly set: PieceSet;
  readonly parent: Node | undefined;
  verdicts: Uint8Array | undefined;
  children: (Node | undefined)[] | undefined;
}

/** What has been learnt about the sets that fit one stock. */
export class Verdicts {
  readonly root: Node;
  private readonly instance: PlanInstance;
  private readonly fitter: SheetFitter;
  private readonly sheet: Size;
  private readonly room: Room;
  private readonly maxSubsets: number;

  /** A set of `depth` different pieces, or with as many subsets, is the largest to be decided. */
  constructor(instance: PlanInstance, fitter: SheetFitter, sheet: Size, depth: number) {
    this.maxSubsets = 1 << depth;
    this.instance = instance;
    this.fitter = fitter;
    this.sheet = sheet;
    this.room = fitter.roomOn(sheet);
    this.root = { set: fitter.sets.empty, parent: undefined, verdicts: undefined, children: undefined };
  }

  /** Undefined if the set is too large to be judged. Pieces are then added to it by their area. */
  childOf(parent: Node, kind: number): Node | undefined {
    if (parent.set.subsets * 2 >= this.maxSubsets) return undefined;
    parent.children ??= Array(this.instance.kinds.length - parent.set.kind);
    const at = kind - parent.set.kind;
    parent.children[at] ??= {
      set: this.fitter.sets.with(parent.set, kind),
      parent,
      verdicts: undefined,
      children: undefined,
    };
    return parent.children[at];
  }

  judge(node: Node): Uint8Array {
    if (node.verdicts) return node.verdicts;
    const { kinds, guillotine } = this.instance;
    const verdicts = node.parent?.verdicts?.slice() ?? new Uint8Array(kinds.length);
    const holes = this.room(node.set);
    const otherwise = guillotine || node.set.size < ALWAYS_GUILLOTINE ? MISFITS : OPEN;
    for (let kind = Math.max(0, node.set.kind); kind < kinds.length; kind++) {
      if (verdicts[kind] === MISFITS) continue;
      const { width, height, canTurn } = kinds[kind];
      const fits = hasRoomFor(holes, width, height) || (canTurn && hasRoomFor(holes, height, width));
      verdicts[kind] = fits ? MAY_FIT : otherwise;
    }
    this.fitter.spend(80 + 3 * (kinds.length - node.set.kind));
    node.verdicts = verdicts;
    return verdicts;
  }

  mayAdd(node: Node, kind: number): boolean {
    const verdicts = this.judge(node);
    if (verdicts[kind] === OPEN) verdicts[kind] = this.fitsFreely(node, verdicts, kind) ? MAY_FIT : MISFITS;
    return verdicts[kind] === MAY_FIT;
  }

  private fitsFreely(node: Node, verdicts: Uint8Array, kind: number): boolean {
    const { fitter, sheet } = this;
    const { kinds } = this.instance;
    fitter.spend(50 + kinds.length);
    // If a piece that could take this one's place does not fit, neither does this.
    if (kinds.some((other, index) => verdicts[index] === MISFITS && holdsPlaceFor(kinds[kind], other)))
      return false;
    return fitter.fitFreely(fitter.sets.with(node.set, kind), sheet, (work) => work < FREE_WORK) !== 'no';
  }
}
