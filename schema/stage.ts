import type * as solver from '../solver/model/index.ts';
import { builder, described } from './builder.ts';

const StageKind = builder.enumType('StageKind', {
  description: 'The stages of THREE_STAGE, in order.',
  values: described<solver.StageKind>({
    MIN_PERIMETER: 'Finds the least width plus height.',
    MAX_LONG_SIDE: 'Finds the most oblong sheet of that perimeter, which has the least area among them.',
    CLOSE_GAP: 'Searches the longer perimeters for a smaller area, or proves that there is none.',
  }),
});

export const Stage = builder.objectRef<solver.Stage>('Stage').implement({
  description: 'What one stage of THREE_STAGE reached.',
  fields: (t) => ({
    kind: t.expose('kind', { type: StageKind, description: 'Which stage it is.' }),
    width: t.exposeFloat('width', {
      nullable: true,
      description: "The sheet's width at the end of this stage; null if it found none in time.",
    }),
    height: t.exposeFloat('height', { nullable: true, description: "That sheet's height." }),
    finished: t.exposeBoolean('finished', { description: 'False if the time limit cut it short.' }),
    programs: t.exposeInt('programs', { description: 'How many programs it gave GLPK.' }),
    solveMs: t.exposeFloat('solveMs', { description: 'How long it took.' }),
  }),
});
