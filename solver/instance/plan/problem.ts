import type { CuttingPlanInput } from '../../model/plan-input.ts';
import type { CanonicalKind } from '../canonical.ts';
import type { CanonicalPlan, CanonicalStock } from './canonical.ts';
import type { MaterialInstance } from './instance.ts';
import type { Ticks } from './ticks.ts';

/** One material's instance, and what is needed to get from it to the caller's world. */
export interface Material extends MaterialInstance {
  name: string | null;
  /** What each of the instance's kinds stands for. */
  kinds: CanonicalKind[];
  /** What each entry of the instance's stock stands for. */
  stock: CanonicalStock[];
  /** Ticks in a cell. */
  cell: number;
  /** For each kind, whether the instance has it turned against its canonical form. */
  isPreturned: boolean[];
}

/** A checked input and its instances. */
export interface PlanProblem {
  input: CuttingPlanInput;
  hash: string;
  /**
   * By name. Pieces that fit no stock are in none, since every plan leaves them out, and a material that has only
   * such pieces is not here. So with `allowUnplaced` there may be none at all.
   */
  materials: Material[];
  canonical: CanonicalPlan;
  ticks: Ticks;
}
