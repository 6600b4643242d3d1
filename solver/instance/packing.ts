import type { NamedMethod } from '../model/input.ts';
import type { Stage } from '../model/layout.ts';
import { type Box, type Kind, piecesOf, type Size } from './instance.ts';

/** Where each piece of an instance lies, in cells, by its number. Its size is that of its block. */
export interface Packing extends Size {
  x: Int32Array;
  y: Int32Array;
  /** 1 if the piece lies turned against its kind. */
  turned: Uint8Array;
}

/** The result of a search: geometry only, so it serves every input with the same hash. */
export interface Solution {
  packing: Packing;
  /** No allowed sheet of less area, in square ticks, holds the instance. */
  bound: number;
  method: NamedMethod;
  /** With their sheets in ticks. */
  stages: Stage[];
  solveMs: number;
}

export function emptyPacking(count: number): Packing {
  return {
    width: 0,
    height: 0,
    x: new Int32Array(count),
    y: new Int32Array(count),
    turned: new Uint8Array(count),
  };
}

/** Sets the packing's size to the box around its pieces. */
export function measure(packing: Packing, kinds: readonly Kind[]): Packing {
  let piece = 0;
  packing.width = 0;
  packing.height = 0;
  for (const { width, height, count } of kinds) {
    for (const end = piece + count; piece < end; piece++) {
      packing.width = Math.max(packing.width, packing.x[piece] + (packing.turned[piece] ? height : width));
      packing.height = Math.max(packing.height, packing.y[piece] + (packing.turned[piece] ? width : height));
    }
  }
  return packing;
}

/** Turns a packing of the transposed instance into one of the instance, or back. */
export function transposePacking({ width, height, x, y, turned }: Packing): Packing {
  return { width: height, height: width, x: y, y: x, turned };
}

/** Mirrors a packing in its diagonal, which turns every piece. Only for kinds that turn as a whole. */
export function turnPacking(packing: Packing, kinds: readonly Kind[]): Packing {
  const turned = new Uint8Array(packing.turned.length);
  let piece = 0;
  for (const { canTurn, count } of kinds) {
    for (const end = piece + count; piece < end; piece++)
      turned[piece] = canTurn ? 1 - packing.turned[piece] : 0;
  }
  return { ...transposePacking(packing), turned };
}

/** The number of each kind's first piece. */
export function firstPieces(kinds: readonly Kind[]): number[] {
  let count = 0;
  return kinds.map((kind) => {
    count += kind.count;
    return count - kind.count;
  });
}

/** The box of each piece, by its number. */
export function boxesOf({ x, y, turned }: Packing, kinds: readonly Kind[]): Box[] {
  return piecesOf(kinds).map(({ width, height }, piece) => ({
    low: [x[piece], y[piece]],
    high: [x[piece] + (turned[piece] ? height : width), y[piece] + (turned[piece] ? width : height)],
  }));
}

/** A piece as it lies. Copies of a kind are not told apart. */
export interface Placed extends Size {
  kind: number;
  x: number;
  y: number;
  turned: number;
}

/** `placed` must hold every piece. */
export function packingFrom(placed: readonly Placed[], kinds: readonly Kind[]): Packing {
  const packing = emptyPacking(placed.length);
  const nextPiece = firstPieces(kinds);
  for (const { kind, x, y, turned } of placed) {
    const piece = nextPiece[kind]++;
    packing.x[piece] = x;
    packing.y[piece] = y;
    packing.turned[piece] = turned;
  }
  return measure(packing, kinds);
}

export function placedIn({ x, y, turned }: Packing, kinds: readonly Kind[]): Placed[] {
  const placed: Placed[] = [];
  kinds.forEach((sides, kind) => {
    for (let piece = placed.length, end = piece + sides.count; piece < end; piece++) {
      const width = turned[piece] ? sides.height : sides.width;
      const height = turned[piece] ? sides.width : sides.height;
      placed.push({ kind, x: x[piece], y: y[piece], width, height, turned: turned[piece] });
    }
  });
  return placed;
}
