import { heightLeftOf, heightRightOf, lift, lowestGap, narrowestGap } from './skyline.ts';
import type { Supply } from './supply.ts';

export interface BeamTask {
  supply: Supply;
  skyline: Int32Array;
  ceiling: number;
  /** Layouts that waste more area than this are dropped. */
  wasteBudget: number;
  /** Whether layouts that leave no room for a long piece are dropped. */
  keepsRoom: boolean;
  /** The waste that one more segment in the skyline is taken to cause. */
  segmentCost: number;
  /** For each way of the supply, the waste that it is worth to have it placed. */
  prices: Float64Array;
  fillsLowestGap: boolean;
  levels: number;
  /** How many layouts to keep after placing so many pieces. */
  breadthAt: (level: number) => number;
  isStopped: () => boolean;
}

/** The gap of a skyline that is filled next. */
export const nextGap = (task: BeamTask, line: Int32Array, start: number): number =>
  task.fillsLowestGap ? lowestGap(line, start) : narrowestGap(line, start);

/** Lifts a gap to its lower neighbour, and returns the area lost. */
export function skipGap(task: BeamTask, line: Int32Array, start: number, gap: number): number {
  const height = Math.min(heightLeftOf(line, start, gap), heightRightOf(line, start, gap));
  const lost = (line[gap + 2] - line[gap]) * (Math.min(height, task.ceiling) - line[gap + 1]);
  lift(line, start, gap, height);
  return lost;
}
