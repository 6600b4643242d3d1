export { ExactPlanSearch } from './search.ts';
