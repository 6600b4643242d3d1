// A beam that sees a few large pieces among many small ones places the large with no plan, and the last of them fit
// badly. So the large are also searched alone, and the small are then packed around them.

import type { Packing } from '../../instance/packing.ts';
import { type AnytimeSearch, type Audience, audienceLike } from '../shared/anytime.ts';
import type { Assignment } from '../shared/assignment.ts';
import { Completion, type Filler } from './completion.ts';
import { countLargeKinds } from './split.ts';

/** Of all work, for the way that found the best layout. */
const LEADER_SHARE = 0.8;
/** For each unit of work on the large pieces alone, at most so much goes to the small ones. */
const FILLING_RATIO = 1.5;

type SearchClass<Search> = new (assignment: Assignment, audience: Audience) => Search;

/** An anytime search of all pieces. Where some are large, it takes turns with one of those alone. */
export class LargeFirst<Search extends AnytimeSearch> {
  readonly whole: Search;
  private readonly audience: Audience;
  private readonly parts: { large: Search; completion: Completion } | undefined;
  /** The tightest packing of the large pieces since the last that was tried. */
  private pending: Packing | undefined;
  private isLeading = true;
  /** How much work the large-first way is owed. */
  private credit = 0;

  constructor(Search: SearchClass<Search>, fillers: Filler[], assignment: Assignment, audience: Audience) {
    const { instance } = assignment;
    this.audience = audience;
    this.whole = new Search(assignment, audience);
    const kinds = instance.kinds.slice(0, countLargeKinds(instance.kinds));
    if (kinds.length === 0) return;
    const offer = (packing: Packing): void => {
      if (!this.pending || audience.sheets.compare(packing, this.pending) < 0) this.pending = packing;
    };
    this.parts = {
      large: new Search(
        { ...assignment, instance: { ...instance, kinds }, start: undefined },
        audienceLike(audience, { offer }),
      ),
      completion: new Completion(assignment, kinds.length, fillers, audience),
    };
  }

  /** Grows with the time used, and is the same on every run. */
  get work(): number {
    return this.whole.work + (this.parts ? this.parts.large.work + this.parts.completion.work : 0);
  }

  step(): void {
    const { parts, audience, work } = this;
    const best = audience.bestArea();
    const isLargeFirst = parts !== undefined && this.credit > 0;
    if (isLargeFirst) this.stepLargeFirst(parts.large, parts.completion);
    else this.whole.step();
    const share = this.isLeading ? LEADER_SHARE : 1 - LEADER_SHARE;
    this.credit += (share - Number(isLargeFirst)) * (this.work - work);
    if (audience.bestArea() < best) this.isLeading = isLargeFirst;
  }

  private stepLargeFirst(large: Search, completion: Completion): void {
    if (!this.pending || completion.work > FILLING_RATIO * large.work) {
      large.step();
      return;
    }
    const packing = completion.complete(this.pending);
    this.pending = undefined;
    if (!packing) return;
    this.audience.offer(packing);
    this.whole.adopt(packing);
  }
}
