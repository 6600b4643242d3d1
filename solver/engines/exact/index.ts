export { ExactSearch } from './exact-search.ts';
export { BoxFitter } from './one-box.ts';
