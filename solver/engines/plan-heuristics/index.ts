export { Context, MS, type Turns } from './context.ts';
export { patterning, suitsPatterns } from './patterns/patterning.ts';
export { sequenceOnce, sequencing } from './patterns/sequencing.ts';
export { gather } from './repacking/gathering.ts';
export { repacking } from './repacking/saving.ts';
export { shelfPlan } from './shelves.ts';
