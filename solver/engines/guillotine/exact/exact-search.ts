import type { Instance } from '../../../instance/instance.ts';
import type { Recorder } from '../../shared/recorder.ts';
import { envelopeOf, roomAround } from '../../shared/room.ts';
import { Fronts } from './fronts.ts';
import { countSplits, countSubsets, Subsets } from './subsets.ts';
import { Unfolder } from './unfold.ts';

const MAX_SUBSETS = 2 ** 21;
/** About what one core gets through when nearly all fronts are empty. */
const SPLITS_PER_MS = 200_000;
/** Up to here, a single pass is quick enough that no bound is needed on the way. */
export const FEW_SPLITS = 300_000;
/** How far from the bound to the best area each pass reaches. A pass that allows less waste is much faster. */
const REACHES = [0.4, 1];

/** Whether the exact search might finish a pass in the time. */
export const isWithinReach = ({ kinds }: Instance, timeMs: number): boolean =>
  countSubsets(kinds) <= MAX_SUBSETS && countSplits(kinds) <= Math.max(FEW_SPLITS, SPLITS_PER_MS * timeMs);

/** Passes of the dynamic program. Each finds the best sheet up to some area, or proves that there is none. */
export class ExactSearch {
  /** Once it has proven the optimum or run out of memory. */
  isOver = false;
  private readonly instance: Instance;
  private readonly recorder: Recorder;
  private readonly subsets: Subsets;
  private readonly reaches: number[];
  private pass: { fronts: Fronts; greatestArea: number } | undefined;

  constructor(instance: Instance, recorder: Recorder) {
    this.instance = instance;
    this.recorder = recorder;
    this.subsets = new Subsets(instance.kinds);
    this.reaches = countSplits(instance.kinds) <= FEW_SPLITS ? [] : [...REACHES];
  }

  /** Goes on for about so much work, or to the end of the pass. */
  advance(work: number): void {
    this.pass ??= this.beginPass();
    const { fronts, greatestArea } = this.pass;
    const before = fronts.work;
    while (fronts.work < before + work && !fronts.isComplete()) fronts.step();
    this.recorder.board.spend(fronts.work - before);
    if (fronts.isComplete()) this.conclude(fronts, greatestArea);
    else if (fronts.isTooLarge()) this.isOver = true;
    else return;
    this.pass = undefined;
  }

  private beginPass(): { fronts: Fronts; greatestArea: number } {
    const { instance, recorder } = this;
    const best = recorder.bestArea();
    const gap = best < Infinity ? Math.max(0, best - recorder.board.bound()) : 0;
    const greatestArea = best - Math.floor((1 - (this.reaches.shift() ?? 1)) * gap);
    return {
      fronts: new Fronts(instance.kinds, this.subsets, envelopeOf(instance, greatestArea)),
      greatestArea,
    };
  }

  private conclude(fronts: Fronts, greatestArea: number): void {
    const { instance, recorder } = this;
    const { sheets } = recorder;
    const blocks = fronts.blocksOf(this.subsets.all).sort((a, b) => sheets.compare(a, b));
    const area = blocks.length ? sheets.area(blocks[0].width, blocks[0].height) : Infinity;
    if (area < Infinity) {
      const unfolder = new Unfolder(instance.kinds, fronts);
      for (const block of blocks.filter(({ width, height }) => sheets.area(width, height) === area)) {
        recorder.offer(unfolder.unfold(block));
        recorder.offer(unfolder.unfold(roomAround(block, sheets, instance.rules)));
        if (!unfolder.hasPatience()) break;
      }
    }
    recorder.raiseBound(Math.min(area, greatestArea));
    this.isOver = area <= greatestArea;
  }
}
