import { inflateSync } from 'node:zlib';
import { Parser } from 'saxen';
import { expect } from 'vitest';
import { renderFile } from '../../formats/files.ts';

export const textOf = async (answer, format, options?) =>
  Buffer.from((await renderFile(answer, format, options)).bytes).toString();

/** Every element with its attributes, its text, and the class of the group that it is in. */
export function elementsOf(svg) {
  const elements = [];
  let group: string | undefined;
  const parser = new Parser();
  parser.on('error', (error) => expect.fail(error.message));
  parser.on('openTag', (tag, attributes) => {
    if (tag === 'g') group = attributes().class;
    elements.push({ tag, group, ...attributes() });
  });
  parser.on('closeTag', (tag) => {
    if (tag === 'g') group = undefined;
  });
  parser.on('text', (text, decode) => Object.assign(elements.at(-1), text.trim() && { text: decode(text) }));
  parser.parse(svg);
  return elements;
}

/** Each page's size and lines of text, through the fonts' own maps from glyphs to characters. */
export async function pagesOf(answer, options?) {
  const pdf = Buffer.from((await renderFile(answer, 'PDF', options)).bytes).toString('latin1');
  const object = (id) => pdf.slice(pdf.indexOf(`\n${id} 0 obj`)).split('endobj', 1)[0];
  const stream = (id) => inflateSync(Buffer.from(object(id).split('stream\n')[1], 'latin1')).toString();
  const maps = new Map();
  for (const [, font, id] of pdf.matchAll(/\/(F\d+) (\d+) 0 R/g)) {
    if (maps.has(font)) continue;
    const entries = stream(/ToUnicode (\d+)/.exec(object(id))[1])
      .match(/\[.*\]/g)
      .join()
      .match(/<.*?>/g);
    maps.set(
      font,
      entries.map((entry) => Buffer.from(entry.replace(/[<> ]/g, ''), 'hex').swap16().toString('utf16le')),
    );
  }
  expect(pdf.match(/\/FontFile2/g) ?? []).toHaveLength(maps.size);
  const decode = (shown) =>
    [...shown.matchAll(/\/(F\d+) 1 Tf([^/]*)/g)]
      .flatMap(([, font, codes]) =>
        (
          codes
            .match(/<.*?>/g)
            .join('')
            .match(/[\da-f]{4}/g) ?? []
        ).map((code) => maps.get(font)[Number.parseInt(code, 16)]),
      )
      .join('');
  return [...pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]\n\/Contents (\d+)/g)].map(
    ([, width, height, id]) => {
      const content = stream(id);
      expect(content).not.toMatch(/NaN|Infinity|\de[+-]\d/);
      const lines = [...content.matchAll(/BT (\S+) \S+ \S+ \S+ (\S+) (\S+) Tm(.*?) ET/g)].map(
        ([, size, x, y, shown]) => ({
          size: Number(size),
          x: Number(x),
          y: Number(y),
          text: decode(shown),
        }),
      );
      return {
        width: Number(width),
        height: Number(height),
        lines,
        text: lines.map(({ text }) => text).join('|'),
      };
    },
  );
}
