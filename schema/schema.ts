import type { GraphQLSchema } from 'graphql';
import { withMeasuredLists } from './answer-size.ts';
import { builder } from './builder.ts';
import './file.ts';
import './history.ts';
import './job.ts';
import './cut-list.ts';

export const schema: GraphQLSchema = withMeasuredLists(builder.toSchema({ sortSchema: false }));
