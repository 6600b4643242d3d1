import { LargeFirst } from '../large-first/index.ts';
import type { Audience } from '../shared/anytime.ts';
import type { Assignment } from '../shared/assignment.ts';
import { sawnHoles } from '../shared/holes.ts';
import { BeamFiller } from './strips/beam-filler.ts';
import { StripSearch } from './strips/strip-search.ts';

/** The anytime search for guillotine layouts. */
export class SawnSearch extends LargeFirst<StripSearch> {
  constructor(assignment: Assignment, audience: Audience) {
    super(StripSearch, [new BeamFiller(sawnHoles)], assignment, audience);
  }
}
