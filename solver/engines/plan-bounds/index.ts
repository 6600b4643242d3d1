export { BoundSearch, quickPlanBound } from './search.ts';
