import { expect, test } from 'vitest';
import { draftOf } from '../../../web/form/draft-of.ts';
import { readDraft } from '../../../web/form/read-draft.ts';

test("every field of a plan's input survives the form", () => {
  const input = {
    name: 'Hall',
    unit: 'IN',
    kerf: 0.125,
    margin: 0.3,
    allowRotation: false,
    guillotine: true,
    maxStages: 3,
    firstCut: 'ALONG_HEIGHT',
    maxStockSizes: 1,
    allowUnplaced: true,
    minOffcut: { width: 12, height: 2.5 },
    pieces: [
      {
        width: 34.5625,
        height: 11,
        quantity: 2,
        label: 'Shelf',
        canRotate: true,
        material: 'Ply',
        edges: { left: 'Oak' },
      },
    ],
    stock: [
      {
        width: 96,
        height: 48,
        quantity: 3,
        cost: 61.5,
        label: 'Yard',
        material: 'Ply',
        margins: { left: 1, right: 0, bottom: 0.25, top: 0 },
      },
      {
        width: 30,
        height: 20,
        quantity: null,
        cost: 0,
        label: null,
        material: null,
        margins: { left: 0, right: 0, bottom: 0, top: 0 },
      },
    ],
  };
  expect(readDraft(draftOf(input)).input).toEqual(input);
});
