// Short names for the generated types.
import type * as Api from './generated.ts';

export type {
  AssortmentInput,
  ColumnChoice,
  ColumnRole,
  CutDirection,
  CuttingPlanInput,
  FileFormat,
  FileFragment as ApiFile,
  FileOptions,
  JobFragment as Job,
  LayoutFragment as Layout,
  Method,
  PieceInput,
  PlanFragment as Plan,
  PlanPieceInput,
  SolveOptions,
  StockInput,
  TableFragment as ListTable,
  Unit,
} from './generated.ts';

/** Cut from stock, or smallest sheet. */
export type Question = 'plan' | 'layout';
export type Input = Api.AssortmentInput | Api.CuttingPlanInput;
export type Answer = Api.LayoutFragment | Api.PlanFragment;
export type Summary = Api.LayoutSummaryFragment | Api.PlanSummaryFragment;
export type SummaryPage = Api.ListLayoutsQuery['result'] | Api.ListPlansQuery['result'];
export type CutList = Api.CutListQuery['result'];
export type StockList = Api.StockListQuery['result'];
export type ListSource = Api.CutListQueryVariables;
export type EdgeName = keyof Api.EdgesInput;

export const isPlan = <Either extends Summary>(
  answer: Either,
): answer is Extract<Either, { __typename: 'CuttingPlan' }> => answer.__typename === 'CuttingPlan';

export const questionOf = ({ __typename }: Pick<Summary, '__typename'>): Question =>
  __typename === 'CuttingPlan' ? 'plan' : 'layout';
