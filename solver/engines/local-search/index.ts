export { LocalSearch } from './local-search.ts';
export { warmStart } from './warm-start.ts';
