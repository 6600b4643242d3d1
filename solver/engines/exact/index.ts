export { ExactSearch } from './exact-search.ts';
