// What an operator can set, and the environment variables that carry it to a function or a local server.

/** For each caller. Infinity lifts one. */
export interface Quotas {
  requestsPerMinute: number;
  /** The whole time of requests and jobs, each of a job's workers counted. */
  solveMinutesPerDay: number;
  /** What is stored, and a tenth of what is read and sent. */
  megabytesPerDay: number;
  /** Jobs that are queued or running. */
  openJobs: number;
}

export const DEFAULT_QUOTAS: Quotas = {
  requestsPerMinute: 600,
  solveMinutesPerDay: 720,
  megabytesPerDay: 1000,
  openJobs: 200,
};

export interface Oidc {
  issuer: string;
  audience: string[];
  refuseIdTokens?: boolean;
}

export interface Settings {
  allowAnonymous: boolean;
  oidc?: Oidc;
  corsOrigins: string[];
  retentionDays?: number;
  quotas: Quotas;
}

export const VARIABLES = {
  table: 'ASSORTMENT_TABLE',
  queueUrl: 'ASSORTMENT_QUEUE_URL',
  allowAnonymous: 'ASSORTMENT_ALLOW_ANONYMOUS',
  oidcIssuer: 'ASSORTMENT_OIDC_ISSUER',
  oidcAudience: 'ASSORTMENT_OIDC_AUDIENCE',
  oidcRefuseIdTokens: 'ASSORTMENT_OIDC_REFUSE_ID_TOKENS',
  corsOrigins: 'ASSORTMENT_CORS_ORIGINS',
  retentionDays: 'ASSORTMENT_RETENTION_DAYS',
  requestsPerMinute: 'ASSORTMENT_REQUESTS_PER_MINUTE',
  solveMinutesPerDay: 'ASSORTMENT_SOLVE_MINUTES_PER_DAY',
  megabytesPerDay: 'ASSORTMENT_MEGABYTES_PER_DAY',
  openJobs: 'ASSORTMENT_OPEN_JOBS',
} as const;

type Environment = Record<string, string | undefined>;

/** Browsers send an origin in exactly this form, so anything else would never match. */
function checkOrigin(origin: string): string {
  if (origin === '*' || (URL.canParse(origin) && new URL(origin).origin === origin)) return origin;
  throw new Error(
    `The CORS origin "${origin}" must look like https://shop.example.com, with no path, or be *.`,
  );
}

export function requiredVariable(env: Environment, name: string): string {
  const value = env[name];
  if (!value) throw new Error(`${name} is not set.`);
  return value;
}

export function readSettings(env: Environment, defaults: Quotas = DEFAULT_QUOTAS): Settings {
  const list = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean);
  const amount = (name: string): number | undefined => {
    if (!env[name]) return undefined;
    if (Number(env[name]) > 0) return Number(env[name]);
    throw new Error(`${name} must be a number above 0, not "${env[name]}".`);
  };
  const issuer = env[VARIABLES.oidcIssuer];
  const retentionDays = amount(VARIABLES.retentionDays);
  return {
    allowAnonymous: env[VARIABLES.allowAnonymous] === 'true',
    oidc: issuer
      ? {
          issuer,
          audience: list(requiredVariable(env, VARIABLES.oidcAudience)),
          refuseIdTokens: env[VARIABLES.oidcRefuseIdTokens] === 'true',
        }
      : undefined,
    corsOrigins: list(env[VARIABLES.corsOrigins]).map(checkOrigin),
    retentionDays: retentionDays === Infinity ? undefined : retentionDays,
    quotas: {
      requestsPerMinute: amount(VARIABLES.requestsPerMinute) ?? defaults.requestsPerMinute,
      solveMinutesPerDay: amount(VARIABLES.solveMinutesPerDay) ?? defaults.solveMinutesPerDay,
      megabytesPerDay: amount(VARIABLES.megabytesPerDay) ?? defaults.megabytesPerDay,
      openJobs: amount(VARIABLES.openJobs) ?? defaults.openJobs,
    },
  };
}
