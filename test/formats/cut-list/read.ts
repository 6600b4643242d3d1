import { parseCutList } from '../../../formats/cut-list/index.ts';

const sketchPiece = ({ width, height, quantity, label, canRotate }) =>
  [label, `${width}x${height}`, quantity > 1 && `*${quantity}`, canRotate === false && 'locked']
    .filter(Boolean)
    .join(' ');

/** "Full 2800x2070 *3 @54.9 of Oak 18". */
export function sketchSheet({ label, width, height, quantity, cost, material, thickness }) {
  const what = [material, thickness].filter(Boolean).join(' ');
  return [
    label,
    `${width}x${height}`,
    quantity && `*${quantity}`,
    cost != null && `@${cost}`,
    what && `of ${what}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A list in one line: "MM | Oak 18: Side 720x560 *2, Top 600x560 locked | ... | stock: 2800x2070". */
export async function sketch(source, options = {}) {
  const { unit, groups, stock } = await parseCutList(source, options);
  const sketches = groups.map(({ material, thickness, pieces }) =>
    [[material, thickness].filter(Boolean).join(' '), pieces.map(sketchPiece).join(', ')]
      .filter(Boolean)
      .join(': '),
  );
  const sheets = stock.length && `stock: ${stock.map(sketchSheet).join(', ')}`;
  return [unit, ...sketches, sheets].filter(Boolean).join(' | ');
}

export const warningsOf = async (source, options = {}) =>
  (await parseCutList(source, options)).warnings.join('\n');

/** "CODE: message", or what the list was read as if it was not refused. */
export const refusalOf = (source, options = {}) =>
  sketch(source, options).then(
    (read) => `read as ${read}`,
    (error) => `${error.code}: ${error.message}`,
  );
