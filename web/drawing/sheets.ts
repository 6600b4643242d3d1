import { type Sheet, sheetsOf } from '../../formats/sheets.ts';
import type { NamedMethod } from '../../solver/model/index.ts';
import { type Answer, isPlan } from '../api/types.ts';

/** As the files draw them. An answer's method is never AUTO, which the schema's type cannot say. */
export const drawnSheets = (answer: Answer): Sheet[] =>
  sheetsOf(isPlan(answer) ? answer : { ...answer, method: answer.method as NamedMethod });
