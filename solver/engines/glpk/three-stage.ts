// Li and Tsai, "A fast algorithm for assortment optimization problems" (2001), and a third stage of our own.

import type { Size } from '../../instance/instance.ts';
import type { NamedMethod } from '../../model/input.ts';
import { STAGE_KINDS, type StageKind } from '../../model/layout.ts';
import type { Engine } from '../shared/assignment.ts';
import type { Recorder } from '../shared/recorder.ts';
import type { Descent, Goal, Objective } from './descent.ts';
import { type Model, SLACK } from './model.ts';
import { startDescent } from './start.ts';
import { AXES } from './variables.ts';

/** Weights on a block's sides. */
type Direction = Size;

/** Weights for sides in steps, the greater being 1. They are rounded, since GLPK suffers from tiny coefficients. */
function inSteps(model: Model, direction: Direction): Direction {
  const [width, height] = AXES.map((axis) => direction[axis] / model.stepsPerCell(axis));
  const rounded = (weight: number): number => Math.round((1024 * weight) / Math.max(width, height)) / 1024;
  return { width: rounded(width), height: rounded(height) };
}

/** Minimises in one direction, under the line across `cutOff` that just leaves all the targets in. */
function underLine(model: Model, targets: Size[], cutOff: Direction, direction = cutOff): Objective {
  const [line, weights] = [inSteps(model, cutOff), inSteps(model, direction)];
  const valueAt = (of: Direction, block: Size): number =>
    of.width * model.steps(block.width, 'width') + of.height * model.steps(block.height, 'height');
  const limit = targets.reduce((most, target) => Math.max(most, valueAt(line, target)), 0);
  model.program.atMost({ ...line }, limit + SLACK);
  return {
    terms: { ...weights },
    ceilingAt: (block) => (valueAt(line, block) <= limit ? valueAt(weights, block) + SLACK : Infinity),
  };
}

const PERIMETER: Direction = { width: 1, height: 1 };
const isWide = ({ width, height }: Size): boolean => width >= height;
const perimeter = ({ width, height }: Size): number => width + height;
const longSide = ({ width, height }: Size): number => Math.max(width, height);

interface StageDefinition extends Pick<Goal, 'mayJoin' | 'formulate'> {
  kind: StageKind;
  /** Negative if sheet `a` is the better. */
  compare(a: Size, b: Size): number;
}

/** P2. */
const MIN_PERIMETER: StageDefinition = {
  kind: 'MIN_PERIMETER',
  compare: (a, b) => perimeter(a) - perimeter(b),
  mayJoin: (lowest, highest) => highest.height <= 1.5 * lowest.height,
  formulate: (model, targets) => underLine(model, targets, PERIMETER),
};

/** P3. At a given perimeter, the long side is greatest where the short one is least. */
const MAX_LONG_SIDE: StageDefinition = {
  kind: 'MAX_LONG_SIDE',
  compare: (a, b) => perimeter(a) - perimeter(b) || longSide(b) - longSide(a) || b.width - a.width,
  mayJoin: (lowest, highest) => isWide(lowest) === isWide(highest),
  formulate: (model, targets) =>
    underLine(
      model,
      targets,
      PERIMETER,
      isWide(targets[0]) ? { width: 0, height: 1 } : { width: 1, height: 0 },
    ),
};

/** Better sheets lie under a hyperbola, and a stretch of that lies under its chord. */
function underChord(model: Model, targets: Size[]): Objective {
  const [lowest, highest] = [targets[0], targets[targets.length - 1]];
  const normal = { width: highest.height - lowest.height, height: lowest.width - highest.width };
  return underLine(
    model,
    targets,
    lowest === highest ? { width: lowest.height, height: lowest.width } : normal,
  );
}

const sheetOf = (block: Size | undefined, { sheets }: Recorder): Size | undefined =>
  block && sheets.around(block.width, block.height);

/** Runs a stage, and keeps its report current, since a thread that is inside GLPK can only be killed. */
function runStage(
  kind: StageKind,
  recorder: Recorder,
  best: () => Size | undefined,
  work: (onProgram: () => void) => boolean,
): boolean {
  const startedAt = performance.now();
  let programs = 0;
  const report = (finished: boolean): void => {
    const { width = null, height = null } = sheetOf(best(), recorder) ?? {};
    recorder.reportStage({ kind, width, height, finished, programs, solveMs: performance.now() - startedAt });
  };
  const finished = work(() => {
    programs++;
    report(false);
  });
  report(finished);
  return finished;
}

/** The paper's two programs. False if the time ran out. */
function findLocalOptimum(descent: Descent, recorder: Recorder): boolean {
  let best = recorder.bestBlock();
  return [MIN_PERIMETER, MAX_LONG_SIDE].every(({ kind, compare, ...rules }) => {
    const isWanted = (block: Size): boolean => {
      const [sheet, toBeat] = [sheetOf(block, recorder), sheetOf(best, recorder)];
      return sheet !== undefined && (!toBeat || compare(sheet, toBeat) < 0);
    };
    const onBlock = (found: Size): void => {
      const mustMirror = descent.targets.isSymmetric && !isWide(found);
      const block = mustMirror ? { width: found.height, height: found.width } : found;
      if (isWanted(block)) best = block;
    };
    const work = (onProgram: () => void): boolean => {
      const goal = { ...rules, isWanted, onBlock, onProgram };
      const [anyBetter] = descent.targets.corners(isWanted);
      // The method starts from P2's own answer, even where area alone shows that the seed cannot be beaten.
      if (kind === 'MIN_PERIMETER' && best && !anyBetter)
        return descent.decide(goal, [descent.targets.padded(best)]);
      return descent.pursue(goal);
    };
    return runStage(kind, recorder, () => best, work);
  });
}

/** Our third stage: no block is left that has a smaller sheet, or an equal one that is squarer or wider. */
function closeGap(descent: Descent, recorder: Recorder): boolean {
  const work = (onProgram: () => void): boolean =>
    descent.pursue({
      isWanted: (block) => recorder.improves(block),
      // A short chord lies close to the curve. Of the ratios tried from 1 to 2, this was the fastest.
      mayJoin: (lowest, highest) => highest.height <= 1.1 * lowest.height,
      formulate: underChord,
      onProgram,
    });
  return runStage('CLOSE_GAP', recorder, () => recorder.bestBlock(), work);
}

export const runThreeStage: Engine = async (assignment, recorder): Promise<NamedMethod> => {
  for (const kind of STAGE_KINDS) {
    recorder.reportStage({ kind, width: null, height: null, finished: false, programs: 0, solveMs: 0 });
  }
  const descent = await startDescent(assignment, recorder);
  if (findLocalOptimum(descent, recorder) && closeGap(descent, recorder))
    recorder.raiseBound(recorder.bestArea());
  return 'THREE_STAGE';
};
