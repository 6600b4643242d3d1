// The programs of Li and Tsai (2001) as they are printed, for pieces that may all turn.
import { type Glpk, Program, type Terms } from '../solver/engines/glpk/program.ts';
import { pairsOf } from '../solver/engines/glpk/variables.ts';
import type { Size } from '../solver/instance/instance.ts';

/** The paper leaves the upper bounds on x and y open. We take the length of all pieces end to end. */
const upperBound = (pieces: Size[]): number =>
  pieces.reduce((sum, { width, height }) => sum + Math.max(width, height), 0);

/** Constraints (2) to (9): centres, a turn binary s for each piece, and binaries u and v for each pair. */
function feasibleSet(glpk: Glpk, pieces: Size[]): Program {
  const program = new Program(glpk);
  const big = upperBound(pieces);
  /** Half a piece's extent along an axis is `fixed + perTurn * s`. */
  const half = (axis: string, piece: number): { fixed: number; perTurn: number } => {
    const [short, long] = [pieces[piece].width, pieces[piece].height].sort((a, b) => a - b);
    const [unset, set] = axis === 'x' ? [short, long] : [long, short];
    return { fixed: unset / 2, perTurn: (set - unset) / 2 };
  };
  for (const axis of ['x', 'y']) program.variable(axis, 0, big);
  for (const i of pieces.keys()) {
    program.binary(`s${i}`);
    for (const axis of ['x', 'y']) {
      const { fixed, perTurn } = half(axis, i);
      program.atLeast({ [axis]: 1, [`${axis}${i}`]: -1, [`s${i}`]: -perTurn }, fixed);
      program.atLeast({ [`${axis}${i}`]: 1, [`s${i}`]: -perTurn }, fixed);
    }
  }
  for (const [i, k] of pairsOf([...pieces.keys()])) {
    const [u, v] = [`u${i}_${k}`, `v${i}_${k}`];
    program.binary(u);
    program.binary(v);
    for (const [whenV, axis] of ['x', 'y'].entries()) {
      const [halfI, halfK] = [half(axis, i), half(axis, k)];
      for (const [whenU, sign] of [1, -1].entries()) {
        const terms = {
          [`${axis}${i}`]: sign,
          [`${axis}${k}`]: -sign,
          [u]: whenU ? -big : big,
          [v]: whenV ? -big : big,
          [`s${i}`]: -halfI.perTurn,
          [`s${k}`]: -halfK.perTurn,
        };
        program.atLeast(terms, halfI.fixed + halfK.fixed - big * (whenU + whenV));
      }
    }
  }
  return program;
}

function sheetFrom(program: Program, objective: Terms, timeLimitMs: number): Size | undefined {
  const answer = program.minimise(objective, timeLimitMs);
  if (answer.status !== 'optimal') return undefined;
  return { width: Math.round(answer.values.x), height: Math.round(answer.values.y) };
}

/** P2, then P3. Undefined if either ran out of time. */
export function twoPrograms(glpk: Glpk, pieces: Size[], timeLimitMs: number): Size | undefined {
  const program = feasibleSet(glpk, pieces);
  program.atLeast({ x: 1, y: -1 }, 0);
  const first = sheetFrom(program, { x: 1, y: 1 }, timeLimitMs);
  if (!first) return undefined;
  program.between(first.width + first.height, { x: 1, y: 1 }, first.width + first.height);
  return sheetFrom(program, { x: -1 }, timeLimitMs);
}

/** Chen et al.: the least width at a fixed height. */
export function fixedSide(glpk: Glpk, pieces: Size[], height: number, timeLimitMs: number): Size | undefined {
  const program = feasibleSet(glpk, pieces);
  program.between(height, { y: 1 }, height);
  return sheetFrom(program, { x: 1 }, timeLimitMs);
}

/** Li and Chang's Model 1 with a step of 1, which leaves no remainder on whole-number sizes. */
export function binaryExpansion(glpk: Glpk, pieces: Size[], timeLimitMs: number): Size | undefined {
  const program = feasibleSet(glpk, pieces);
  const big = upperBound(pieces);
  const digits: Terms = { x: -1 };
  const area: Terms = {};
  for (let value = 1; value <= big; value *= 2) {
    program.binary(`theta${value}`);
    program.atLeast({ [`z${value}`]: 1, y: -1, [`theta${value}`]: -big }, -big);
    digits[`theta${value}`] = value;
    area[`z${value}`] = value;
  }
  program.between(0, digits, 0);
  return sheetFrom(program, area, timeLimitMs);
}
