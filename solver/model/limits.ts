export const LIMITS = {
  /** Counting copies. */
  pieces: 10_000,
  /** Counting copies, for THREE_STAGE and LI_CHANG, whose programs grow with its square. */
  glpkPieces: 12,
  planRows: 10_000,
  /** Counting copies. */
  planPieces: 100_000,
  stockEntries: 200,
  /** Materials times the entries of stock that name none: each material gets its own copy of those. */
  sharedStock: 40_000,
  length: 1e9,
  /** Of a label or a name. */
  characters: 200,
  /** Solving time in one request, all its aliases together. */
  requestMs: 25_000,
  jobMs: 14 * 60_000,
  jobWorkers: 32,
  jobsPerSubmission: 100,
  requestBytes: 4 * 1024 * 1024,
} as const;

export const DEFAULT_TIME_LIMIT_MS = 2000;
