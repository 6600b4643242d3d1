import type { Size } from '../../../instance/instance.ts';
import type { Placed } from '../../../instance/packing.ts';
import type { Filler, FillTask } from '../../large-first/index.ts';
import type { Rectangle } from '../../shared/free-space.ts';
import { Beam } from './beam.ts';
import { packInto } from './pack-rows.ts';
import { drawTactics, type Tactics, varyTactics } from './tactics.ts';

/** An attempt gets about this share of the work done before it. */
const EFFORT_SHARE = 0.08;

/** Holes that do not overlap, largest first. */
type FindHoles = (block: Size, pieces: Rectangle[]) => Rectangle[];

/** Fills the holes between large pieces with the beam, smallest hole first, and then rows beyond them. */
export class BeamFiller implements Filler {
  private readonly findHoles: FindHoles;
  private readonly beam = new Beam();
  private bestTactics: Tactics | undefined;

  constructor(findHoles: FindHoles) {
    this.findHoles = findHoles;
  }

  get work(): number {
    return this.beam.work;
  }

  fill({ kinds, large, small, block, ceiling, random, isStopped }: FillTask): Placed[] | undefined {
    const { beam, bestTactics } = this;
    const tactics = bestTactics && random.below(2) ? varyTactics(bestTactics, random) : drawTactics(random);
    const { width } = block;
    const top = tactics.isClosed ? block.height : Math.max(...large.map(({ y, height }) => y + height));
    beam.work += 500 * large.length + 50 * small.size;
    const effort = EFFORT_SHARE * (beam.work + 1e5) * random.logBetween(0.25, 2);
    const placed = packInto(
      { top, holes: this.findHoles({ width, height: top }, large) },
      small,
      tactics.isClosed ? block : { width, height: ceiling },
      { kinds, tactics, effort, beam, random, isStopped },
    );
    if (placed) this.bestTactics = tactics;
    return placed;
  }
}
