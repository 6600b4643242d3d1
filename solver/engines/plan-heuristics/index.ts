export { Context, type Turns } from './context.ts';
export { shelfPlan } from './shelves.ts';
export { patterning, repacking, sequencing, suitsPatterns } from './strategies.ts';
export { gather } from './trees/gathering.ts';
