import type { Question } from '../api/types.ts';
import { usualKerf, usualStock } from './boards.ts';
import { type Draft, withSettings, withStock } from './draft.ts';
import { draftOf } from './draft-of.ts';

const FRONT = { top: 'Oak 1 mm' };
const ALL_ROUND = { ...FRONT, bottom: FRONT.top, left: FRONT.top, right: FRONT.top };
const OAK = { material: 'Oak 18 mm', canRotate: false };

const WARDROBE = draftOf({
  name: 'Example: wardrobe',
  unit: 'MM',
  guillotine: true,
  stock: [],
  pieces: [
    { label: 'Side', width: 1800, height: 580, quantity: 2, ...OAK, edges: FRONT },
    { label: 'Door', width: 1420, height: 364, quantity: 2, ...OAK, edges: ALL_ROUND },
    { label: 'Drawer front', width: 732, height: 180, quantity: 2, ...OAK, edges: ALL_ROUND },
    { label: 'Top, bottom', width: 700, height: 580, quantity: 2, ...OAK, edges: FRONT },
    { label: 'Shelf', width: 562, height: 280, quantity: 6, material: OAK.material, edges: FRONT },
    { label: 'Back', width: 1800, height: 736, quantity: 1, material: 'Hardboard' },
  ],
});

/** Each is small enough to be proven at once. */
export const EXAMPLES: Record<Question, Draft> = {
  // Its kerf and cuts are a saw's, and stay for the visitor's own list: a plan without them spoils boards.
  plan: {
    ...withStock(withSettings(WARDROBE, { kerf: usualKerf('MM') }), usualStock('MM'), 'usual'),
    isKerfUsual: true,
  },
  layout: draftOf({
    name: 'Example: bedside cabinet',
    unit: 'MM',
    pieces: [
      { label: 'Side', width: 560, height: 380, quantity: 2 },
      { label: 'Top', width: 460, height: 400, quantity: 1 },
      { label: 'Shelf', width: 420, height: 360, quantity: 2 },
      { label: 'Door', width: 410, height: 340, quantity: 1 },
      { label: 'Drawer front', width: 410, height: 140, quantity: 1 },
      { label: 'Plinth', width: 420, height: 80, quantity: 1 },
    ],
  }),
};

export const isUntouchedExample = (draft: Draft): boolean => draft === EXAMPLES[draft.question];

export const hasExamplePieces = ({ rows }: Draft): boolean =>
  Object.values(EXAMPLES).some((example) => example.rows === rows);

/** The page solves an example by itself, so the history leaves it out. */
export const isExample = ({ name }: { name: string | null }): boolean =>
  Object.values(EXAMPLES).some((example) => example.settings.name === name);

/** Once changed, an example is the user's own work: it must not print, or be left out, under that name. */
export const withoutExampleName = (draft: Draft): Draft =>
  !isUntouchedExample(draft) && isExample(draft.settings) ? withSettings(draft, { name: '' }) : draft;
