// An oracle that shares nothing with the engines: every size that any slicing tree gives, with no fronts or pruning.
import { piecesOf } from '../../../../solver/instance/instance.ts';
import { Sheets } from '../../../../solver/instance/sheets.ts';

/** The least sheet area of an instance; Infinity if nothing fits. */
export function bruteForceGuillotine(instance) {
  const pieces = piecesOf(instance.kinds);
  const sizes = [[]];
  for (let set = 1; set < 2 ** pieces.length; set++) {
    const found = new Map();
    const add = (width, height) => found.set(`${width} ${height}`, [width, height]);
    const alone = pieces[Math.log2(set)];
    if (alone) add(alone.width, alone.height);
    if (alone?.canTurn) add(alone.height, alone.width);
    for (let part = (set - 1) & set; 2 * part > set; part = (part - 1) & set) {
      for (const [w1, h1] of sizes[part]) {
        for (const [w2, h2] of sizes[set - part]) {
          add(w1 + w2, Math.max(h1, h2));
          add(Math.max(w1, w2), h1 + h2);
        }
      }
    }
    sizes.push([...found.values()]);
  }
  const sheets = new Sheets(instance);
  return sizes
    .at(-1)
    .reduce((least, [width, height]) => Math.min(least, sheets.area(width, height)), Infinity);
}

/** The fewest cuts that free the pieces from a sheet, trying a cut at every whole position. No kerf or margin. */
export function fewestCuts(pieces, sheetWidth, sheetHeight) {
  const known = new Map();
  const fewest = (set, width, height) => {
    const alone = pieces[Math.log2(set)];
    if (set === 0 || (alone?.width === width && alone.height === height)) return 0;
    if (alone?.width === height && alone.height === width) return 0;
    const key = `${set} ${width} ${height}`;
    if (known.has(key)) return known.get(key);
    let least = Infinity;
    for (let part = 0; part <= set; part++) {
      if (part & ~set) continue;
      for (let x = 1; 2 * x <= width; x++)
        least = Math.min(least, 1 + fewest(part, x, height) + fewest(set - part, width - x, height));
      for (let y = 1; 2 * y <= height; y++)
        least = Math.min(least, 1 + fewest(part, width, y) + fewest(set - part, width, height - y));
    }
    known.set(key, least);
    return least;
  };
  return fewest(2 ** pieces.length - 1, sheetWidth, sheetHeight);
}
