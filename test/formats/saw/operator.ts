import { expect } from 'vitest';

/** "34 9/16" or "720.5". */
function lengthOf(text) {
  const [, whole = 0, above = 0, below = 1] = /^(?:([\d.]+)(?: |$))?(?:(\d+)\/(\d+))?$/.exec(text);
  return Number(whole) + above / below;
}

/** The things that a cell names, one by one. */
function thingsIn(cell) {
  if (cell === 'waste') return [{ name: 'waste' }];
  if (cell.startsWith('rest of ')) return [{ name: cell.slice(8) }];
  return [...cell.matchAll(/(?:(\d+) × |each of (\d+) )?(\S+)[^(]*\((.+?) × (.+?)\)(?:, |$)/g)].flatMap(
    ([, count, copies, name, width, height]) =>
      Array(Number(count ?? copies ?? 1)).fill({ name, width: lengthOf(width), height: lengthOf(height) }),
  );
}

/** Takes `fence` off the part at that edge. The blade runs beyond it. */
function saw(part, edge, fence, kerf) {
  const [start, size] = edge === 'left' || edge === 'right' ? ['x', 'width'] : ['y', 'height'];
  expect(fence).toBeLessThan(part[size]);
  const rest = part[size] - fence - kerf;
  const [keptAt, restAt] = edge === 'left' || edge === 'bottom' ? [0, fence + kerf] : [rest + kerf, 0];
  return [
    { ...part, [start]: part[start] + keptAt, [size]: fence },
    { ...part, [start]: part[start] + restAt, [size]: rest },
  ];
}

/** Someone at a saw who has the printed rows and nothing else. Returns the pieces and offcuts that they end with. */
export function followTable(rows, { width, height }, kerf) {
  const piles = new Map([['Sheet', [{ x: 0, y: 0, width, height }]]]);
  const done = [];
  const check = (real, told) => {
    expect(real.width).toBeCloseTo(told.width, 8);
    expect(real.height).toBeCloseTo(told.height, 8);
  };
  const putDown = (real, told) => {
    if (told.name === 'waste') return;
    if (told.width) check(real, told);
    if (/^#|^offcut/.test(told.name)) done.push({ ...real, name: told.name });
    else piles.set(told.name, [...(piles.get(told.name) ?? []), real]);
  };
  let fence = 0;
  for (const [, setting, pickUp, edge, cuts, free, beyond] of rows) {
    if (setting) {
      expect(lengthOf(setting), 'equal settings in a row are one step').not.toBe(fence);
      fence = lengthOf(setting);
    }
    const [told, freed] = [thingsIn(pickUp), thingsIn(free)];
    const parts = piles.get(told[0].name);
    piles.delete(told[0].name);
    expect(parts).toHaveLength(told.length);
    expect(freed).toHaveLength(Number(cuts));
    for (let part of parts) {
      check(part, told[0]);
      for (const thing of freed) {
        const [kept, rest] = saw(part, edge, fence, kerf);
        putDown(kept, thing);
        part = rest;
      }
      putDown(part, thingsIn(beyond)[0]);
    }
  }
  expect([...piles.keys()], 'no part is left uncut').toEqual(rows.length ? [] : ['Sheet']);
  return done;
}

/** Follows the table, and expects exactly the sheet's pieces, each from its own place, and its offcuts whole. */
export function expectToFree(rows, sheet, kerf) {
  const done = followTable(rows, sheet, kerf);
  const words = ({ name, x, y, width, height }) =>
    `${name} ${[x, y, width, height].map((n) => Math.abs(n).toFixed(7))}`;
  expect(
    done
      .filter(({ name }) => name !== 'offcut')
      .map(words)
      .sort(),
  ).toEqual(
    sheet.placements.map((placement) => words({ ...placement, name: `#${placement.piece + 1}` })).sort(),
  );
  for (const { x, y, width, height } of sheet.offcuts ?? []) {
    const holds = (part) =>
      part.name === 'offcut' &&
      Math.min(x - part.x, y - part.y, part.x + part.width - x - width, part.y + part.height - y - height) >
        -1e-8;
    expect(done.some(holds)).toBe(true);
  }
}
