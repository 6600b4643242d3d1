import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AssortmentInput } from '../solver/model/input.ts';

export interface Case<Input = AssortmentInput> {
  name: string;
  input: Input;
  /** Of the best published plan. */
  knownCost?: number;
}

/** The cases of `FOLDER/SUITE.json`, which holds `{ "cases": [{ "name", "input" }] }`; none without that file. */
export function readCases<Input = AssortmentInput>(folder: string | undefined, suite: string): Case<Input>[] {
  const file = join(folder ?? '', `${suite}.json`);
  return folder && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).cases : [];
}
