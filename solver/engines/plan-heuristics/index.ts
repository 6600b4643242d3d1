export { Context, type Turns } from './context.ts';
export { gather } from './repacking/gathering.ts';
export { shelfPlan } from './shelves.ts';
export { patterning, repacking, sequencing, suitsPatterns } from './strategies.ts';
