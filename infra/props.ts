import type { ITopic } from 'aws-cdk-lib/aws-sns';

export interface AssortmentProps {
  /** Lets callers in without a key or a token. Their quotas go by address, and they have no history. Default false. */
  readonly allowAnonymous?: boolean;
  /** Accepts JWTs from this issuer, beside API keys. Each subject is a caller of its own. */
  readonly oidc?: {
    /** Exactly as in the tokens' `iss`. */
    readonly issuer: string;
    /** A token's `aud`, or its `client_id` if it has no `aud`, must be one of these. */
    readonly audience: readonly string[];
    /** Cognito's ID tokens name the same client as its access tokens, and so pass too unless this is set. */
    readonly refuseIdTokens?: boolean;
  };
  /** Origins whose pages may call the API, such as https://shop.example.com, or *. Default none. */
  readonly corsOrigins?: readonly string[];
  /** Layouts, plans, jobs and cached solutions written from now on expire after this many days. Default never. */
  readonly retentionDays?: number;
  /** For each caller. Infinity lifts one. */
  readonly quotas?: {
    /** Default 600. */
    readonly requestsPerMinute?: number;
    /** The whole time of requests and jobs, each of a job's workers counted. Default 720. */
    readonly solveMinutesPerDay?: number;
    /** What is stored, and a tenth of what is read and sent. Default 1,000. */
    readonly megabytesPerDay?: number;
    /** Jobs that are queued or running. Default 200, at most 2,000. */
    readonly openJobs?: number;
  };
  /** For all callers together; API Gateway refuses the rest. Default 50. */
  readonly requestsPerSecond?: number;
  /** Of the functions that solve. Lambda gives a core for each 1,769 MB. Default 3,008. */
  readonly memoryMb?: number;
  /** How many workers run at once, for all jobs together; 2 to 1,000. Default 5, for an account with a concurrency of 10. */
  readonly maxWorkers?: number;
  /** Where alarms are announced. */
  readonly alarmTopic?: ITopic;
}
