import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AssortmentInput } from '../solver/model/input.ts';

export interface Case {
  name: string;
  input: AssortmentInput;
}

/** The cases of `FOLDER/SUITE.json`, which holds `{ "cases": [{ "name", "input" }] }`; none without that file. */
export function readCases(folder: string | undefined, suite: string): Case[] {
  const file = join(folder ?? '', `${suite}.json`);
  return folder && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).cases : [];
}
