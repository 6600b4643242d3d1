import { BeamFiller } from '../guillotine/index.ts';
import { LargeFirst } from '../large-first/index.ts';
import type { Audience } from '../shared/anytime.ts';
import type { Assignment } from '../shared/assignment.ts';
import { freeHoles } from '../shared/holes.ts';
import { DropFiller } from './drop-filler.ts';
import { SkylineSearch } from './skyline-search.ts';

/** The anytime search for free layouts. */
export class LocalSearch extends LargeFirst<SkylineSearch> {
  constructor(assignment: Assignment, audience: Audience) {
    super(SkylineSearch, [new DropFiller(), new BeamFiller(freeHoles)], assignment, audience);
  }
}
