// Constraints (2) to (9) of Li and Tsai (2001), tightened for blocks within one box.
import type { Kind, Size } from '../../instance/instance.ts';
import type { Program, Terms } from './program.ts';
import type { Chain } from './rebuild.ts';
import { turnsWithin } from './targets.ts';
import { AXES, type Axis, across, extentOf, pairsOf, precedes, startOf, turnOf } from './variables.ts';

/** GLPK takes a binary within 1e-5 of 0 or 1 as whole. With no length above this, that errs by under a step. */
export const MAX_STEPS = 20_000;
/** In steps. Every limit gives this much, far above GLPK's 1e-7, so that rounding cannot shut a packing out. */
export const SLACK = 0.1;

/**
 * Measures in steps: cells, or coarser on a side of more than MAX_STEPS cells. Lengths are rounded down, so
 * pieces that fit a block in cells fit it in steps, and what has no solution here has no packing.
 */
export class Model {
  readonly program: Program;
  /** In cells. */
  readonly box: Size;
  private readonly pieces: readonly Kind[];
  private readonly turns: number[][];

  /** Every piece must fit the box. The sides are at least `least`, and none of the `chains` may be longer than the box. */
  constructor(program: Program, pieces: readonly Kind[], least: Size, box: Size, chains: readonly Chain[]) {
    this.program = program;
    this.pieces = pieces;
    this.box = box;
    this.turns = pieces.map((piece) => turnsWithin(piece, box));
    for (const axis of AXES)
      program.variable(axis, this.steps(least[axis], axis), this.steps(box[axis], axis) + SLACK);
    for (const piece of pieces.keys()) this.placeInside(piece);
    for (const [first, second] of pairsOf([...pieces.keys()])) this.keepApart(first, second);
    this.breakSymmetries();
    this.requireArea();
    const tooLong = chains.filter(({ axis, length }) => length > box[axis]);
    for (const chain of tooLong) this.forbid(chain);
    // These rows slow GLPK down. Cuts need them, and so do pieces that may be under a step long.
    if (tooLong.length > 0 || Math.max(box.width, box.height) > MAX_STEPS) this.keepOrdersAcyclic();
  }

  stepsPerCell(axis: Axis): number {
    return Math.min(1, MAX_STEPS / this.box[axis]);
  }

  steps(cells: number, axis: Axis): number {
    return this.box[axis] <= MAX_STEPS ? cells : Math.floor((cells * MAX_STEPS) / this.box[axis]);
  }

  /** The no-good cut: these pieces, so turned, do not all lie in a row, in any order. */
  private forbid({ axis, links }: Chain): void {
    const terms: Terms = {};
    let allHold = 0;
    for (const [{ piece: first }, { piece: second }] of pairsOf(links)) {
      terms[precedes(axis, first, second)] = terms[precedes(axis, second, first)] = 1;
      allHold++;
    }
    for (const { piece, turned } of links) {
      terms[turnOf(piece)] = turned ? 1 : -1;
      allHold += turned;
    }
    this.program.atMost(terms, allHold - 1);
  }

  private shortest(piece: number, axis: Axis): number {
    return Math.min(...this.turns[piece].map((turned) => extentOf(this.pieces[piece], axis, turned)));
  }

  /** A piece's far edge is these terms plus this constant. */
  private farEdge(piece: number, axis: Axis): [Terms, number] {
    const [first, last = first] = this.turns[piece].map((turned) =>
      this.steps(extentOf(this.pieces[piece], axis, turned), axis),
    );
    return [{ [startOf(axis, piece)]: 1, [turnOf(piece)]: last - first }, first];
  }

  private placeInside(piece: number): void {
    const { program, box } = this;
    program.binary(turnOf(piece), Math.min(...this.turns[piece]), Math.max(...this.turns[piece]));
    for (const axis of AXES) {
      const room = this.steps(box[axis], axis) - this.steps(this.shortest(piece, axis), axis);
      program.variable(startOf(axis, piece), 0, room + SLACK);
      const [edge, extent] = this.farEdge(piece, axis);
      program.atMost({ ...edge, [axis]: -1 }, -extent);
    }
  }

  /** Four binaries a pair, of which one holds; the box's side is the big M. */
  private keepApart(first: number, second: number): void {
    const { program, box } = this;
    const choices: Terms = {};
    for (const axis of AXES) {
      const side = this.steps(box[axis], axis);
      const fitInRow = this.shortest(first, axis) + this.shortest(second, axis) <= box[axis];
      for (const [a, b] of [
        [first, second],
        [second, first],
      ]) {
        const relation = precedes(axis, a, b);
        const isOpen = fitInRow && (a < b || !this.isOrdered(first, second));
        program.binary(relation, 0, Number(isOpen));
        choices[relation] = 1;
        if (!isOpen) continue;
        const [edge, extent] = this.farEdge(a, axis);
        program.atMost({ ...edge, [startOf(axis, b)]: -1, [relation]: side }, side - extent);
      }
    }
    program.between(1, choices, 1);
  }

  /**
   * Every packing has a sequence pair (Murata et al. 1996): "left of or below" and "left of or above" are
   * both total orders. That leaves no cycle, and relates every two pieces of a chain.
   */
  private keepOrdersAcyclic(): void {
    for (const [i, j] of pairsOf([...this.pieces.keys()])) {
      for (let k = j + 1; k < this.pieces.length; k++) {
        for (const isUpward of [true, false]) {
          const before = (a: number, b: number): Terms => ({
            [precedes('width', a, b)]: 1,
            [isUpward ? precedes('height', a, b) : precedes('height', b, a)]: 1,
          });
          this.program.between(1, { ...before(i, j), ...before(j, k), ...before(k, i) }, 2);
        }
      }
    }
  }

  /** The largest pieces that have no twin. */
  private singles(): number[] {
    return [...this.pieces.keys()].filter((piece) => this.pieces[piece].count === 1);
  }

  /** Whether `first` may be taken to be left of or below `second`: twins by renumbering, one other pair by mirroring. */
  private isOrdered(first: number, second: number): boolean {
    const [largest, next] = this.singles();
    return this.pieces[first] === this.pieces[second] || (first === largest && second === next);
  }

  /**
   * The ordered pair takes up the mirror along its own axis. The mirror across it moves a third piece to the
   * far side of the first, or of the second if it is in line with the first.
   */
  private breakSymmetries(): void {
    const [first, second, third] = this.singles();
    if (third === undefined) return;
    for (const axis of AXES) {
      const pair = { [precedes(axis, first, second)]: 1 };
      const inLine = { [precedes(axis, first, third)]: 1, [precedes(axis, third, first)]: 1 };
      this.program.atMost({ ...pair, [precedes(across(axis), third, first)]: 1 }, 1);
      this.program.atMost({ ...pair, ...inLine, [precedes(across(axis), third, second)]: 1 }, 2);
    }
  }

  /** Tangents to width * height >= the pieces' area, whose region is convex. */
  private requireArea(): void {
    const areaOf = (piece: Kind, turned: number): number =>
      this.steps(extentOf(piece, 'width', turned), 'width') *
      this.steps(extentOf(piece, 'height', turned), 'height');
    const area = this.pieces.reduce(
      (sum, piece, index) => sum + Math.min(...this.turns[index].map((turned) => areaOf(piece, turned))),
      0,
    );
    const [width, height] = AXES.map((axis) => this.steps(this.box[axis], axis));
    // Far below the box they would not bind, and their slopes would be extreme.
    if (area < 0.1 * width * height) return;
    for (const at of [width, Math.sqrt((area * width) / height), area / height]) {
      this.program.atLeast({ width: area / at ** 2, height: 1 }, (2 * area) / at - SLACK);
    }
  }
}
