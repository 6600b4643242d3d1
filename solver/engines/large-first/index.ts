export type { Filler, FillTask } from './completion.ts';
export { LargeFirst } from './large-first.ts';
