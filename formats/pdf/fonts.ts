import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import { bundledName, FONT_SOURCES, type FontName } from './font-sources.ts';

const loaded = new Map<FontName, Font>();

function locate(name: FontName): string | URL {
  return import.meta.url.endsWith('.ts')
    ? createRequire(import.meta.url).resolve(FONT_SOURCES[name])
    : new URL(bundledName(name), import.meta.url);
}

export function loadFont(name: FontName): Font {
  const font = loaded.get(name) ?? (create(readFileSync(locate(name))) as Font);
  loaded.set(name, font);
  return font;
}
