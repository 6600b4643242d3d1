export { Beam } from './beam.ts';
export { skylineOf } from './draft.ts';
export { LocalSearch } from './local-search.ts';
export { Supply as BeamSupply } from './supply.ts';
export { warmStart } from './warm-start.ts';
