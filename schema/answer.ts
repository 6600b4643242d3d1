// What layouts and plans have in common.
import type * as solver from '../solver/model/index.ts';
import type { Allowance, Detailed } from './allowance.ts';
import { Unit } from './assortment.ts';
import { builder, described, type ObjectFields } from './builder.ts';
import type { AnswerRecord, Context, Desk, Types } from './context.ts';

export const Status = builder.enumType('Status', {
  description: 'Whether a smaller sheet or a better plan could exist.',
  values: described<solver.Layout['status']>({
    OPTIMAL: 'Proven: no allowed sheet is smaller, or no plan is better.',
    FEASIBLE: 'Valid, and within `gap` of the optimum.',
  }),
});

export const answerFields = (t: ObjectFields<AnswerRecord>, noun: string) => ({
  id: t.exposeID('id', { description: `Names this ${noun} for good: pieces, labels and positions.` }),
  name: t.exposeString('name', { nullable: true, description: "The input's name." }),
  unit: t.expose('unit', { type: Unit, nullable: true, description: "The input's unit." }),
  cached: t.exposeBoolean('cached', {
    description: 'True if this answer came from the store and nothing was solved.',
  }),
  solveMs: t.exposeFloat('solveMs', { description: 'How long the search that made it took.' }),
  warnings: t.exposeStringList('warnings', {
    description: 'What a person should know before using it, such as that it could not be saved.',
  }),
  createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first returned.' }),
});

/** Resolves a field that is stored in a record's detail. */
export const detailPart =
  <Part extends string>(part: Part) =>
  async <Detail extends Record<Part, unknown>>(
    record: Detailed<Detail>,
    _args: object,
    { allowance }: Context,
  ) =>
    (await allowance.detailOf(record))[part];

export async function findCached<T extends Types>(
  desk: Desk<T>,
  prepare: (input: unknown) => T['problem'],
  input: Types['problem']['input'],
  allowance: Allowance,
): Promise<AnswerRecord<T> | undefined> {
  allowance.input(input);
  const problem = prepare(input);
  allowance.list(desk.pieceCount(problem));
  return desk.cached(problem);
}
