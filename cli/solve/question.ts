import type { SearchOptions } from '../../solver/model/index.ts';

/** One search. */
export interface Task<Input> {
  input: Input;
  /** Tells it from the others of its list: "Oak 18 mm". */
  group: string;
  /** Stand beside its answer in the JSON. */
  tags?: object;
}

/** What a file and the flags ask for. */
export interface Reading<Input> {
  tasks: Task<Input>[];
  warnings: string[];
  /** All that were read, which no output may replace. */
  files: string[];
}

export interface RunOptions<Standing> extends Partial<SearchOptions> {
  signal?: AbortSignal;
  onProgress?: (best: Standing) => void;
}

/** A question's names in the GraphQL schema. */
export interface Operations {
  inputType: string;
  optionsType: string;
  solve: string;
  submit: string;
  jobField: string;
  /** The fields that the progress line shows. */
  standing: string;
  /** The answer's other fields. Labels are most of a large answer, and the input has them, so they stay out. */
  rest: string;
}

/** All in which `solve` and `plan` differ. `Standing` is the part of an answer that the progress line shows. */
export interface CommandQuestion<Input, Standing, Found> {
  api: Operations;
  /** The search's options that only this question has. */
  options?: Partial<SearchOptions>;
  read(file: string): Promise<Reading<Input>>;
  validate(input: Input): void;
  solve(input: Input, options: RunOptions<Standing>): Promise<Found>;
  /** Makes a service's answer what `solve` would give. */
  complete(found: Found, input: Input): Found;
  describe(best: Standing, input: Input): string;
  summarize(found: Found): string;
  /** Warnings that take a further search. */
  advise?(input: Input, found: Found, signal: AbortSignal): Promise<string[]>;
  /** A refusal of the API's, in the command's own words. */
  reword(message: string): string;
  toJson(results: (object | null)[]): unknown;
}
