import { App, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { ApiMapping, DomainName } from 'aws-cdk-lib/aws-apigatewayv2';
import { Certificate } from 'aws-cdk-lib/aws-certificatemanager';
import { expect, test } from 'vitest';
import { Assortment } from '../../infra/index.ts';

test('a custom domain can be mapped to the stage', () => {
  const stack = new Stack(new App(), 'Shop');
  const service = new Assortment(stack, 'Cutting');
  const certificate = new Certificate(stack, 'Certificate', { domainName: 'cut.example.com' });
  const domainName = new DomainName(stack, 'Domain', { domainName: 'cut.example.com', certificate });
  new ApiMapping(stack, 'Mapping', { api: service.httpApi, stage: service.stage, domainName });

  const template = Template.fromStack(stack);
  const [mapping] = Object.values(template.findResources('AWS::ApiGatewayV2::ApiMapping'));
  expect(mapping.Properties.Stage).toBe('$default');
  expect(mapping.DependsOn).toEqual(
    expect.arrayContaining(Object.keys(template.findResources('AWS::ApiGatewayV2::Stage'))),
  );
});
