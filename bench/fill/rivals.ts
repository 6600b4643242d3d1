import { createRequire } from 'node:module';
import potpack from 'potpack';
import type { Size } from '../../solver/instance/instance.ts';
import type { AssortmentInput } from '../../solver/model/input.ts';

// Its ES module entry exports nothing under Node.
export const { MaxRectsPacker }: typeof import('maxrects-packer') = createRequire(import.meta.url)(
  'maxrects-packer',
);

const WIDTHS_TRIED = [0.6, 1];
const HEIGHT_PRECISION = 1 / 300;

/** Largest first, and lying flat if they may turn, which suits both rivals best. */
const boxesOf = ({ pieces, allowRotation }: AssortmentInput): { w: number; h: number }[] =>
  pieces
    .flatMap(({ width, height, quantity }) => {
      const [w, h] = allowRotation === false || width > height ? [width, height] : [height, width];
      return Array.from({ length: quantity ?? 1 }, () => ({ w, h }));
    })
    .sort((a, b) => b.w * b.h - a.w * a.h);

export const fillByPotpack = (input: AssortmentInput): number => potpack(boxesOf(input)).fill;

/** It needs a bin, so it gets the best of several, each with a height found by bisection. */
export function fillByMaxRects(input: AssortmentInput): number {
  const boxes = boxesOf(input);
  const area = boxes.reduce((sum, { w, h }) => sum + w * h, 0);
  const widest = boxes.reduce((most, { w }) => Math.max(most, w), 0);
  const fits = ({ width, height }: Size, allowRotation: boolean): boolean => {
    const packer = new MaxRectsPacker(width, height, 0, { smart: false, pot: false, allowRotation });
    for (const { w, h } of boxes) packer.add(w, h, null);
    return packer.bins.length === 1;
  };
  let least = 2 * area;
  for (const allowRotation of input.allowRotation === false ? [false] : [false, true]) {
    for (const share of WIDTHS_TRIED) {
      const width = Math.max(widest, Math.ceil(share * Math.sqrt(area)));
      let [low, high] = [Math.floor(area / width), Math.ceil(least / width)];
      while (high - low > Math.max(1, low * HEIGHT_PRECISION)) {
        const height = (low + high) >> 1;
        if (fits({ width, height }, allowRotation)) {
          high = height;
          least = Math.min(least, width * height);
        } else low = height;
      }
    }
  }
  return area / least;
}
