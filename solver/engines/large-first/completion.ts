import { type Kind, type Size, transposeInstance } from '../../instance/instance.ts';
import {
  type Packing,
  type Placed,
  packingFrom,
  placedIn,
  transposePacking,
} from '../../instance/packing.ts';
import type { Audience } from '../shared/anytime.ts';
import type { Assignment } from '../shared/assignment.ts';
import { Random } from '../shared/random.ts';
import { Strips } from '../shared/strips.ts';

export interface FillTask {
  /** As the strip sees them. */
  kinds: readonly Kind[];
  large: Placed[];
  /** The copies of each kind that is still to be placed. */
  small: ReadonlyMap<number, number>;
  /** The block to aim at. One of its width that is no higher than `ceiling` still beats the best. */
  block: Size;
  ceiling: number;
  random: Random;
  isStopped: () => boolean;
}

/** One way to pack small pieces around large ones. */
export interface Filler {
  /** Grows with the time used, and is the same on every run. */
  readonly work: number;
  /** Where the small pieces lie, unless some are left over. */
  fill(task: FillTask): Placed[] | undefined;
}

/** Makes packings of the large pieces into packings of all. The fillers get equal shares of the work. */
export class Completion {
  private readonly largeKinds: number;
  private readonly fillers: Filler[];
  private readonly audience: Audience;
  private readonly views: Strips[];
  private readonly small: ReadonlyMap<number, number>;
  private readonly random: Random;

  constructor(
    { instance, seed, thread }: Assignment,
    largeKinds: number,
    fillers: Filler[],
    audience: Audience,
  ) {
    this.largeKinds = largeKinds;
    this.fillers = fillers;
    this.audience = audience;
    this.views = [new Strips(instance), new Strips(transposeInstance(instance))];
    this.small = new Map(
      instance.kinds.slice(largeKinds).map(({ count }, index) => [largeKinds + index, count]),
    );
    this.random = new Random(seed, -1 - thread);
  }

  get work(): number {
    return this.fillers.reduce((sum, filler) => sum + filler.work, 0);
  }

  /** One attempt at a packing that beats the best, in the large pieces' block or one that is longer one way. */
  complete(packing: Packing): Packing | undefined {
    const { audience, random, small, work } = this;
    const aims = [packing, transposePacking(packing)].flatMap((seen, view) => {
      const strip = this.views[view].below(seen.width, audience.bestArea());
      return strip && strip.width >= seen.width && strip.height >= seen.height ? [{ view, seen, strip }] : [];
    });
    if (aims.length === 0) return undefined;
    const { view, seen, strip } = aims[random.below(aims.length)];
    const { kinds, area } = this.views[view];
    const least = Math.max(seen.height, Math.ceil(area / strip.width));
    // The holes alone may take all the small pieces.
    const share = least === seen.height && random.below(3) === 0 ? 0 : random.logBetween(0.3, 1);
    const block = { width: strip.width, height: least + Math.round(share * (strip.height - least)) };
    const large = placedIn(seen, kinds.slice(0, this.largeKinds));
    const filler = this.fillers.reduce((idlest, other) => (other.work < idlest.work ? other : idlest));
    const isStopped = (): boolean => audience.isStopped();
    const added = filler.fill({ kinds, large, small, block, ceiling: strip.height, random, isStopped });
    audience.board.spend(this.work - work);
    if (!added) return undefined;
    const whole = packingFrom([...large, ...added], kinds);
    return view === 0 ? whole : transposePacking(whole);
  }
}
