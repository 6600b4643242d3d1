export { areaBound } from './area.ts';
export { type Band, bandsOf, bothViews, leastAreaIn, narrowestIn, type View, viewsOf } from './bands.ts';
export { cheapBound } from './cheap.ts';
export { MAX_PRICED_KINDS, type Pattern, patternsFor } from './patterns.ts';
export { boundForTrueSizes } from './rounded.ts';
