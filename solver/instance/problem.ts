import type { AssortmentInput } from '../model/input.ts';
import type { Canonical } from './canonical.ts';
import type { Grid } from './grid.ts';
import type { Instance } from './instance.ts';

/** A checked input, its instance, and what is needed to get from one to the other. */
export interface Problem {
  input: AssortmentInput;
  hash: string;
  instance: Instance;
  canonical: Canonical;
  grid: Grid;
  /** For each kind, whether the instance has it turned against its canonical form. */
  isPreturned: boolean[];
}
