// The door for what runs searches itself: the schema, the functions and the command.
export { hashOf } from './instance/canonical.ts';
export { pieceCount } from './instance/instance.ts';
export { measure, type Solution } from './instance/packing.ts';
export { prepare } from './instance/prepare.ts';
export type { Problem } from './instance/problem.ts';
export { validateInput, validateOptions } from './model/validate.ts';
export { present } from './present/layout.ts';
export { LayoutQuestion } from './search/layout/question.ts';
export { checkMethod } from './search/layout/schedule.ts';
export type { Question } from './search/question.ts';
export { Search } from './search/search.ts';
export { sharedPool } from './search/threads/pool.ts';
export { type SolveOptions, solve } from './solve.ts';
