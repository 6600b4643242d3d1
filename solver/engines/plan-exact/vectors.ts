import { fitsOn, type PlanInstance } from '../../instance/plan/instance.ts';

/** Numbers every choice of how many copies of each kind are left: the counts are the digits of one number. */
export class Vectors {
  /** How many choices there are. */
  readonly size: number;
  /** What one copy of each kind adds to a number. */
  readonly strides: number[] = [];
  /** The worth of the copies that no vector holds, since all the stock has too little area for them. */
  readonly unplaceable: number;
  private readonly instance: PlanInstance;
  private readonly counts: number[];

  constructor(instance: PlanInstance) {
    const { kinds, stock } = instance;
    this.instance = instance;
    this.counts = kinds.map((kind) => {
      const room = stock
        .filter((sheet) => fitsOn(kind, sheet))
        .reduce(
          (sum, { width, height, quantity }) =>
            sum + quantity * Math.floor((width * height) / (kind.width * kind.height)),
          0,
        );
      return Math.min(room, kind.count);
    });
    let size = 1;
    for (const count of this.counts) {
      this.strides.push(size);
      size *= count + 1;
    }
    this.size = size;
    this.unplaceable = kinds.reduce(
      (sum, { count, worth }, kind) => sum + (count - this.counts[kind]) * worth,
      0,
    );
  }

  copiesIn(vector: number, kind: number): number {
    return Math.floor(vector / this.strides[kind]) % (this.counts[kind] + 1);
  }

  /** What a plan leaves out if these copies are left. */
  leftOut(vector: number): number {
    return this.instance.kinds.reduce(
      (sum, { worth }, kind) => sum + worth * this.copiesIn(vector, kind),
      this.unplaceable,
    );
  }
}
