import { Validations } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import { HttpApi, type HttpStage, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import type { Construct } from 'constructs';
import { createLogGroup } from './handler.ts';

const ACCESS_LOG = {
  requestId: '$context.requestId',
  time: '$context.requestTime',
  address: '$context.identity.sourceIp',
  method: '$context.httpMethod',
  path: '$context.path',
  status: '$context.status',
  ms: '$context.responseLatency',
  error: '$context.integrationErrorMessage',
};

/** Every path goes to the one function, which also answers CORS, so that a local server behaves alike. */
export function createHttpApi(
  scope: Construct,
  handler: IFunction,
  requestsPerSecond: number,
): { httpApi: HttpApi; stage: HttpStage } {
  const api = new HttpApi(scope, 'Gateway', {
    apiName: 'assortment',
    description: 'assortment: the GraphQL API and its page',
    defaultIntegration: new HttpLambdaIntegration('Api', handler),
    createDefaultStage: false,
  });
  const stage = api.addStage('Stage', {
    stageName: '$default',
    autoDeploy: true,
    throttle: { rateLimit: requestsPerSecond, burstLimit: Math.ceil(2 * requestsPerSecond) },
    accessLogSettings: {
      destination: new LogGroupLogDestination(createLogGroup(scope, 'AccessLogs')),
      format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
    },
  });
  Validations.of(api).acknowledge({
    id: 'AwsSolutions-APIG4',
    reason:
      'The function checks the key or token of every GraphQL request itself. The page and /health are public.',
  });
  return { httpApi: api, stage };
}
