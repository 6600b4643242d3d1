import { Lazy } from 'aws-cdk-lib';
import { expect, test } from 'vitest';
import { readSettings } from '../../functions/settings.ts';
import { environmentOf } from '../../infra/environment.ts';

test('every prop reaches the functions as it was given', () => {
  const props = {
    allowAnonymous: true,
    oidc: {
      issuer: 'https://login.example.com/',
      audience: ['app', 'https://api.example.com'],
      refuseIdTokens: true,
    },
    corsOrigins: ['https://shop.example.com', 'http://localhost:3000'],
    retentionDays: 90,
    quotas: { requestsPerMinute: 5, solveMinutesPerDay: Infinity, megabytesPerDay: 50, openJobs: 7 },
  };
  expect(readSettings(environmentOf(props))).toEqual(props);
  expect(readSettings(environmentOf({}))).toMatchObject({
    allowAnonymous: false,
    oidc: undefined,
    corsOrigins: [],
  });
});

test('a prop that cannot work is refused before it is deployed, unless its value is not known yet', () => {
  expect(() => environmentOf({ corsOrigins: ['https://shop.example.com/'] })).toThrow('no path');
  expect(() => environmentOf({ retentionDays: 0 })).toThrow('above 0');
  expect(() => environmentOf({ oidc: { issuer: 'http://login.example.com', audience: ['a'] } })).toThrow(
    'https',
  );
  expect(() => environmentOf({ oidc: { issuer: 'https://login.example.com', audience: [] } })).toThrow(
    'audience',
  );
  const later = Lazy.string({ produce: () => 'https://later.example.com' });
  expect(
    Object.keys(environmentOf({ corsOrigins: [later], oidc: { issuer: later, audience: [later] } })),
  ).toHaveLength(3);
});
