import { AssortmentError } from '../solver/model/index.ts';
import { builder, type ObjectRef } from './builder.ts';
import type { AnswerRecord, Desk, Page, Service, Types } from './context.ts';
import { Layout } from './layout.ts';
import { CuttingPlan } from './plan.ts';

const PAGE_SIZE = { usual: 20, greatest: 100 };

const PageInfo = builder.objectRef<Page>('PageInfo').implement({
  description: 'Where a page lies in its list.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more follow `endCursor`.' }),
    hasPreviousPage: t.boolean({
      description: 'Always false: the list is paged forwards only.',
      resolve: () => false,
    }),
    startCursor: t.string({
      nullable: true,
      description: "The first edge's cursor.",
      resolve: ({ edges }) => edges.at(0)?.cursor,
    }),
    endCursor: t.string({
      nullable: true,
      description: "The last edge's cursor. Pass it as `after` for the next page.",
      resolve: ({ edges }) => edges.at(-1)?.cursor,
    }),
  }),
});

function checkPageSize(first: number): number {
  if (first < 0) throw new AssortmentError('BAD_INPUT', 'first must be 0 or more.', 'first');
  if (first <= PAGE_SIZE.greatest) return first;
  const message = `first must be at most ${PAGE_SIZE.greatest}. Page through the rest with after.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, 'first');
}

function addHistory<T extends Types>(
  field: string,
  noun: string,
  Answer: ObjectRef<AnswerRecord<T>>,
  deskOf: (service: Service) => Desk<T>,
): void {
  const Edge = builder.objectRef<Page['edges'][number]>(`${Answer.name}Edge`).implement({
    description: `A ${noun} and its place in the list.`,
    fields: (t) => ({
      cursor: t.exposeString('cursor', { description: 'Pass it as `after` to go on from here.' }),
      node: t.expose('node', { type: Answer as ObjectRef<AnswerRecord>, description: `The ${noun}.` }),
    }),
  });

  const Connection = builder.objectRef<Page>(`${Answer.name}Connection`).implement({
    description: `A page of ${noun}s, as a Relay connection.`,
    fields: (t) => ({
      edges: t.expose('edges', { type: [Edge], description: 'Newest first.' }),
      pageInfo: t.field({
        type: PageInfo,
        description: 'How to get the next page.',
        resolve: (page) => page,
      }),
    }),
  });

  builder.queryField(field, (t) =>
    t.field({
      type: Connection,
      description: `The caller's ${noun}s, newest first; with \`instanceHash\`, those of one instance. Empty for an anonymous caller.`,
      args: {
        instanceHash: t.arg.string({ description: `A ${noun}'s \`instanceHash\`.` }),
        first: t.arg.int({
          description: `How many: ${PAGE_SIZE.usual} unless given, ${PAGE_SIZE.greatest} at most.`,
        }),
        after: t.arg.string({ description: 'A cursor from an earlier page.' }),
      },
      resolve: (_root, { instanceHash, first, after }, { service }) =>
        deskOf(service).list({
          instanceHash: instanceHash ?? undefined,
          first: checkPageSize(first ?? PAGE_SIZE.usual),
          after: after ?? undefined,
        }),
    }),
  );
}

addHistory('layouts', 'layout', Layout, (service) => service.layouts);
addHistory('cuttingPlans', 'plan', CuttingPlan, (service) => service.plans);
