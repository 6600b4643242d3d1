import { Token } from 'aws-cdk-lib';
import { readSettings, VARIABLES } from '../functions/settings.ts';
import type { AssortmentProps } from './props.ts';

/** The props as the functions' environment. A value that they would refuse is refused here, before it is deployed. */
export function environmentOf({
  allowAnonymous,
  oidc,
  corsOrigins,
  retentionDays,
  quotas,
}: AssortmentProps): Record<string, string> {
  if (oidc && !Token.isUnresolved(oidc.issuer) && !oidc.issuer.startsWith('https://')) {
    throw new Error(`oidc.issuer must be an https address, not "${oidc.issuer}".`);
  }
  if (oidc && !oidc.audience?.length) throw new Error('oidc.audience must name at least one audience.');
  const values = Object.entries({
    [VARIABLES.allowAnonymous]: allowAnonymous,
    [VARIABLES.oidcIssuer]: oidc?.issuer,
    [VARIABLES.oidcAudience]: oidc?.audience.join(','),
    [VARIABLES.oidcRefuseIdTokens]: oidc?.refuseIdTokens,
    [VARIABLES.corsOrigins]: corsOrigins?.join(','),
    [VARIABLES.retentionDays]: retentionDays,
    [VARIABLES.requestsPerMinute]: quotas?.requestsPerMinute,
    [VARIABLES.solveMinutesPerDay]: quotas?.solveMinutesPerDay,
    [VARIABLES.megabytesPerDay]: quotas?.megabytesPerDay,
    [VARIABLES.openJobs]: quotas?.openJobs,
  }).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  // A token's value is known only once it is deployed.
  const known = values.filter(
    ([name, value]) => name === VARIABLES.oidcAudience || !Token.isUnresolved(value),
  );
  readSettings(Object.fromEntries(known));
  return Object.fromEntries(values);
}
