// Made by scripts/web-types.ts from schema/schema.graphql and operations.graphql. Do not edit.
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Unit =
  | 'MM'
  | 'CM'
  | 'M'
  | 'IN'
  | 'FT'
  | 'PX';

export type Status =
  | 'OPTIMAL'
  | 'FEASIBLE';

export type Method =
  | 'AUTO'
  | 'THREE_STAGE'
  | 'BRANCH_AND_BOUND'
  | 'LOCAL_SEARCH'
  | 'LI_CHANG';

export type StageKind =
  | 'MIN_PERIMETER'
  | 'MAX_LONG_SIDE'
  | 'CLOSE_GAP';

export type ColumnRole =
  | 'LENGTH'
  | 'WIDTH'
  | 'HEIGHT'
  | 'SIZE'
  | 'THICKNESS'
  | 'QUANTITY'
  | 'LABEL'
  | 'MATERIAL'
  | 'CAN_ROTATE'
  | 'GRAIN'
  | 'ENABLED'
  | 'UNIT'
  | 'KIND'
  | 'COST'
  | 'EDGE_TOP'
  | 'EDGE_BOTTOM'
  | 'EDGE_LEFT'
  | 'EDGE_RIGHT'
  | 'EDGES'
  | 'IGNORED';

export type TableKind =
  | 'PIECES'
  | 'STOCK'
  | 'LEFT_OUT';

export type CutDirection =
  | 'ALONG_WIDTH'
  | 'ALONG_HEIGHT';

export type FileFormat =
  | 'SVG'
  | 'DXF'
  | 'PDF'
  | 'CSV';

export type Paper =
  | 'A4'
  | 'LETTER';

export type LabelSheet =
  | 'L7160'
  | 'L7159'
  | 'L7163'
  | 'AVERY_5160'
  | 'AVERY_5163'
  | 'NONE';

export type JobState =
  | 'QUEUED'
  | 'RUNNING'
  | 'DONE'
  | 'FAILED'
  | 'CANCELLED';

export type PieceInput = {
  width: number;
  height: number;
  quantity?: number;
  label?: string | null | undefined;
  canRotate?: boolean | null | undefined;
};

export type SheetInput = {
  width?: number | null | undefined;
  height?: number | null | undefined;
  minWidth?: number | null | undefined;
  maxWidth?: number | null | undefined;
  minHeight?: number | null | undefined;
  maxHeight?: number | null | undefined;
  maxAspectRatio?: number | null | undefined;
  powerOfTwo?: boolean;
};

export type AssortmentInput = {
  pieces: Array<PieceInput>;
  allowRotation?: boolean;
  kerf?: number;
  margin?: number;
  guillotine?: boolean;
  sheet?: SheetInput | null | undefined;
  unit?: Unit | null | undefined;
  name?: string | null | undefined;
};

export type SolveOptions = {
  method?: Method;
  timeLimitMs?: number;
  seed?: number;
  useCache?: boolean;
  workLimit?: number | null | undefined;
};

export type PlanOptions = {
  timeLimitMs?: number;
  seed?: number;
  useCache?: boolean;
  workLimit?: number | null | undefined;
};

export type ColumnChoice = {
  column: string;
  role: ColumnRole;
  table?: number | null | undefined;
};

export type EdgesInput = {
  left?: string | null | undefined;
  right?: string | null | undefined;
  bottom?: string | null | undefined;
  top?: string | null | undefined;
};

export type PlanPieceInput = {
  width: number;
  height: number;
  quantity?: number;
  label?: string | null | undefined;
  canRotate?: boolean | null | undefined;
  material?: string | null | undefined;
  edges?: EdgesInput | null | undefined;
};

export type MarginsInput = {
  left?: number;
  right?: number;
  bottom?: number;
  top?: number;
};

export type SizeInput = {
  width: number;
  height: number;
};

export type StockInput = {
  width: number;
  height: number;
  quantity?: number | null | undefined;
  cost?: number | null | undefined;
  label?: string | null | undefined;
  material?: string | null | undefined;
  margins?: MarginsInput | null | undefined;
};

export type CuttingPlanInput = {
  pieces: Array<PlanPieceInput>;
  stock: Array<StockInput>;
  allowRotation?: boolean;
  kerf?: number;
  margin?: number;
  guillotine?: boolean;
  maxStages?: number | null | undefined;
  firstCut?: CutDirection | null | undefined;
  maxStockSizes?: number | null | undefined;
  allowUnplaced?: boolean;
  minOffcut?: SizeInput | null | undefined;
  unit?: Unit | null | undefined;
  name?: string | null | undefined;
};

export type FileOptions = {
  paper?: Paper | null | undefined;
  labels?: LabelSheet | null | undefined;
  labelsOnly?: boolean | null | undefined;
  pattern?: number | null | undefined;
  trueScale?: boolean | null | undefined;
};

export type LayoutSummaryFragment = { __typename: 'Layout', id: string, name: string | null, unit: Unit | null, width: number, height: number, fill: number, status: Status, createdAt: string };

export type LayoutFragment = (
  { instanceHash: string, area: number, lowerBound: number, gap: number, method: Method, cached: boolean, solveMs: number, warnings: Array<string>, input: { name: string | null, unit: Unit | null, kerf: number, margin: number, allowRotation: boolean, guillotine: boolean, sheet: { width: number | null, height: number | null, minWidth: number | null, maxWidth: number | null, minHeight: number | null, maxHeight: number | null, maxAspectRatio: number | null, powerOfTwo: boolean } | null, pieces: Array<{ width: number, height: number, quantity: number, label: string | null, canRotate: boolean | null }> }, placements: Array<{ piece: number, copy: number, label: string | null, x: number, y: number, width: number, height: number, rotated: boolean }>, stages: Array<{ kind: StageKind, width: number | null, height: number | null, finished: boolean, programs: number, solveMs: number }>, cuts: Array<{ x1: number, y1: number, x2: number, y2: number }> }
  & LayoutSummaryFragment
);

export type PlanSummaryFragment = { __typename: 'CuttingPlan', id: string, name: string | null, unit: Unit | null, sheetCount: number, fill: number, status: Status, createdAt: string };

export type PlanFragment = (
  { instanceHash: string, cost: number, lowerBound: number, gap: number, cached: boolean, solveMs: number, warnings: Array<string>, input: { name: string | null, unit: Unit | null, kerf: number, margin: number, allowRotation: boolean, guillotine: boolean, maxStages: number | null, firstCut: CutDirection | null, maxStockSizes: number | null, allowUnplaced: boolean, minOffcut: { width: number, height: number } | null, pieces: Array<{ width: number, height: number, quantity: number, label: string | null, canRotate: boolean | null, material: string | null, edges: { top: string | null, bottom: string | null, left: string | null, right: string | null } | null }>, stock: Array<{ width: number, height: number, quantity: number | null, cost: number | null, label: string | null, material: string | null, margins: { left: number, right: number, bottom: number, top: number } | null }> }, patterns: Array<{ stock: number, material: string | null, repeats: number, width: number, height: number, fill: number, placements: Array<{ piece: number, label: string | null, x: number, y: number, width: number, height: number, rotated: boolean }>, cuts: Array<{ x1: number, y1: number, x2: number, y2: number, stage: number }>, offcuts: Array<{ x: number, y: number, width: number, height: number }> }>, stockUsed: Array<{ stock: number, material: string | null, sheets: number, cost: number }>, unplaced: Array<{ piece: number, quantity: number }>, banding: Array<{ name: string, length: number }> }
  & PlanSummaryFragment
);

export type JobFragment = { id: string, state: JobState, error: { message: string } | null, layout: { id: string, area: number, lowerBound: number } | null, cuttingPlan: { id: string, cost: number, lowerBound: number } | null };

export type FileFragment = { name: string, mediaType: string, base64: string, warnings: Array<string> };

export type TableFragment = { kind: TableKind, title: string | null, row: number, columns: Array<{ number: number, heading: string | null, role: ColumnRole, samples: Array<string> }> };

export type StockFragment = { width: number, height: number, quantity: number | null, cost: number | null, label: string | null, material: string | null, thickness: number | null };

export type SolveLayoutMutationVariables = Exact<{
  input: AssortmentInput;
  options?: SolveOptions | null | undefined;
}>;


export type SolveLayoutMutation = { result: LayoutFragment };

export type SolvePlanMutationVariables = Exact<{
  input: CuttingPlanInput;
  options?: PlanOptions | null | undefined;
}>;


export type SolvePlanMutation = { result: PlanFragment };

export type GetLayoutQueryVariables = Exact<{
  id: string;
}>;


export type GetLayoutQuery = { result: LayoutFragment | null };

export type GetPlanQueryVariables = Exact<{
  id: string;
}>;


export type GetPlanQuery = { result: PlanFragment | null };

export type ListLayoutsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ListLayoutsQuery = { result: { edges: Array<{ node: LayoutSummaryFragment }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ListPlansQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ListPlansQuery = { result: { edges: Array<{ node: PlanSummaryFragment }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type LayoutFileQueryVariables = Exact<{
  id: string;
  format: FileFormat;
  options?: FileOptions | null | undefined;
}>;


export type LayoutFileQuery = { result: { file: FileFragment } | null };

export type PlanFileQueryVariables = Exact<{
  id: string;
  format: FileFormat;
  options?: FileOptions | null | undefined;
}>;


export type PlanFileQuery = { result: { file: FileFragment } | null };

export type CutListQueryVariables = Exact<{
  text?: string | null | undefined;
  base64?: string | null | undefined;
  columns?: Array<ColumnChoice> | null | undefined;
}>;


export type CutListQuery = { result: { unit: Unit | null, warnings: Array<string>, groups: Array<{ material: string | null, thickness: number | null, pieces: Array<{ width: number, height: number, quantity: number, label: string | null, canRotate: boolean | null }>, edges: Array<{ top: string | null, bottom: string | null, left: string | null, right: string | null } | null> }>, stock: Array<StockFragment>, tables: Array<TableFragment> } };

export type StockListQueryVariables = Exact<{
  text?: string | null | undefined;
  base64?: string | null | undefined;
  columns?: Array<ColumnChoice> | null | undefined;
}>;


export type StockListQuery = { result: { unit: Unit | null, warnings: Array<string>, stock: Array<StockFragment>, tables: Array<TableFragment> } };

export type SubmitLayoutMutationVariables = Exact<{
  input: AssortmentInput;
  options?: SolveOptions | null | undefined;
}>;


export type SubmitLayoutMutation = { result: Array<JobFragment> };

export type SubmitPlanMutationVariables = Exact<{
  input: CuttingPlanInput;
  options?: PlanOptions | null | undefined;
}>;


export type SubmitPlanMutation = { result: Array<JobFragment> };

export type GetJobQueryVariables = Exact<{
  id: string;
}>;


export type GetJobQuery = { result: JobFragment | null };

export type JobAnswerQueryVariables = Exact<{
  id: string;
}>;


export type JobAnswerQuery = { result: { layout: LayoutFragment | null, cuttingPlan: PlanFragment | null } | null };

export type CancelJobMutationVariables = Exact<{
  id: string;
}>;


export type CancelJobMutation = { result: JobFragment };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const LayoutSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt } `, {"fragmentName":"LayoutSummary"}) as unknown as TypedDocumentString<LayoutSummaryFragment, unknown>;
export const LayoutFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment Layout on Layout { ...LayoutSummary instanceHash area lowerBound gap method cached solveMs warnings input { name unit kerf margin allowRotation guillotine sheet { width height minWidth maxWidth minHeight maxHeight maxAspectRatio powerOfTwo } pieces { width height quantity label canRotate } } placements { piece copy label x y width height rotated } stages { kind width height finished programs solveMs } cuts { x1 y1 x2 y2 } } fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt }`, {"fragmentName":"Layout"}) as unknown as TypedDocumentString<LayoutFragment, unknown>;
export const PlanSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt } `, {"fragmentName":"PlanSummary"}) as unknown as TypedDocumentString<PlanSummaryFragment, unknown>;
export const PlanFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment Plan on CuttingPlan { ...PlanSummary instanceHash cost lowerBound gap cached solveMs warnings input { name unit kerf margin allowRotation guillotine maxStages firstCut maxStockSizes allowUnplaced minOffcut { width height } pieces { width height quantity label canRotate material edges { top bottom left right } } stock { width height quantity cost label material margins { left right bottom top } } } patterns { stock material repeats width height fill placements { piece label x y width height rotated } cuts { x1 y1 x2 y2 stage } offcuts { x y width height } } stockUsed { stock material sheets cost } unplaced { piece quantity } banding { name length } } fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt }`, {"fragmentName":"Plan"}) as unknown as TypedDocumentString<PlanFragment, unknown>;
export const JobFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment Job on Job { id state error { message } layout { id area lowerBound } cuttingPlan { id cost lowerBound } } `, {"fragmentName":"Job"}) as unknown as TypedDocumentString<JobFragment, unknown>;
export const FileFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment File on File { name mediaType base64 warnings } `, {"fragmentName":"File"}) as unknown as TypedDocumentString<FileFragment, unknown>;
export const TableFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment Table on ListTable { kind title row columns { number heading role samples } } `, {"fragmentName":"Table"}) as unknown as TypedDocumentString<TableFragment, unknown>;
export const StockFragmentDoc = /*#__PURE__*/ new TypedDocumentString(` fragment Stock on Stock { width height quantity cost label material thickness } `, {"fragmentName":"Stock"}) as unknown as TypedDocumentString<StockFragment, unknown>;
export const SolveLayoutDocument = /*#__PURE__*/ new TypedDocumentString(` mutation SolveLayout($input: AssortmentInput!, $options: SolveOptions) { result: solveAssortment(input: $input, options: $options) { ...Layout } } fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt } fragment Layout on Layout { ...LayoutSummary instanceHash area lowerBound gap method cached solveMs warnings input { name unit kerf margin allowRotation guillotine sheet { width height minWidth maxWidth minHeight maxHeight maxAspectRatio powerOfTwo } pieces { width height quantity label canRotate } } placements { piece copy label x y width height rotated } stages { kind width height finished programs solveMs } cuts { x1 y1 x2 y2 } }`) as unknown as TypedDocumentString<SolveLayoutMutation, SolveLayoutMutationVariables>;
export const SolvePlanDocument = /*#__PURE__*/ new TypedDocumentString(` mutation SolvePlan($input: CuttingPlanInput!, $options: PlanOptions) { result: solveCuttingPlan(input: $input, options: $options) { ...Plan } } fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt } fragment Plan on CuttingPlan { ...PlanSummary instanceHash cost lowerBound gap cached solveMs warnings input { name unit kerf margin allowRotation guillotine maxStages firstCut maxStockSizes allowUnplaced minOffcut { width height } pieces { width height quantity label canRotate material edges { top bottom left right } } stock { width height quantity cost label material margins { left right bottom top } } } patterns { stock material repeats width height fill placements { piece label x y width height rotated } cuts { x1 y1 x2 y2 stage } offcuts { x y width height } } stockUsed { stock material sheets cost } unplaced { piece quantity } banding { name length } }`) as unknown as TypedDocumentString<SolvePlanMutation, SolvePlanMutationVariables>;
export const GetLayoutDocument = /*#__PURE__*/ new TypedDocumentString(` query GetLayout($id: ID!) { result: layout(id: $id) { ...Layout } } fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt } fragment Layout on Layout { ...LayoutSummary instanceHash area lowerBound gap method cached solveMs warnings input { name unit kerf margin allowRotation guillotine sheet { width height minWidth maxWidth minHeight maxHeight maxAspectRatio powerOfTwo } pieces { width height quantity label canRotate } } placements { piece copy label x y width height rotated } stages { kind width height finished programs solveMs } cuts { x1 y1 x2 y2 } }`) as unknown as TypedDocumentString<GetLayoutQuery, GetLayoutQueryVariables>;
export const GetPlanDocument = /*#__PURE__*/ new TypedDocumentString(` query GetPlan($id: ID!) { result: cuttingPlan(id: $id) { ...Plan } } fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt } fragment Plan on CuttingPlan { ...PlanSummary instanceHash cost lowerBound gap cached solveMs warnings input { name unit kerf margin allowRotation guillotine maxStages firstCut maxStockSizes allowUnplaced minOffcut { width height } pieces { width height quantity label canRotate material edges { top bottom left right } } stock { width height quantity cost label material margins { left right bottom top } } } patterns { stock material repeats width height fill placements { piece label x y width height rotated } cuts { x1 y1 x2 y2 stage } offcuts { x y width height } } stockUsed { stock material sheets cost } unplaced { piece quantity } banding { name length } }`) as unknown as TypedDocumentString<GetPlanQuery, GetPlanQueryVariables>;
export const ListLayoutsDocument = /*#__PURE__*/ new TypedDocumentString(` query ListLayouts($after: String) { result: layouts(first: 20, after: $after) { edges { node { ...LayoutSummary } } pageInfo { hasNextPage endCursor } } } fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt }`) as unknown as TypedDocumentString<ListLayoutsQuery, ListLayoutsQueryVariables>;
export const ListPlansDocument = /*#__PURE__*/ new TypedDocumentString(` query ListPlans($after: String) { result: cuttingPlans(first: 20, after: $after) { edges { node { ...PlanSummary } } pageInfo { hasNextPage endCursor } } } fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt }`) as unknown as TypedDocumentString<ListPlansQuery, ListPlansQueryVariables>;
export const LayoutFileDocument = /*#__PURE__*/ new TypedDocumentString(` query LayoutFile($id: ID!, $format: FileFormat!, $options: FileOptions) { result: layout(id: $id) { file(format: $format, options: $options) { ...File } } } fragment File on File { name mediaType base64 warnings }`) as unknown as TypedDocumentString<LayoutFileQuery, LayoutFileQueryVariables>;
export const PlanFileDocument = /*#__PURE__*/ new TypedDocumentString(` query PlanFile($id: ID!, $format: FileFormat!, $options: FileOptions) { result: cuttingPlan(id: $id) { file(format: $format, options: $options) { ...File } } } fragment File on File { name mediaType base64 warnings }`) as unknown as TypedDocumentString<PlanFileQuery, PlanFileQueryVariables>;
export const CutListDocument = /*#__PURE__*/ new TypedDocumentString(` query CutList($text: String, $base64: String, $columns: [ColumnChoice!]) { result: parseCutList(text: $text, base64: $base64, columns: $columns) { groups { material thickness pieces { width height quantity label canRotate } edges { top bottom left right } } stock { ...Stock } tables { ...Table } unit warnings } } fragment Table on ListTable { kind title row columns { number heading role samples } } fragment Stock on Stock { width height quantity cost label material thickness }`) as unknown as TypedDocumentString<CutListQuery, CutListQueryVariables>;
export const StockListDocument = /*#__PURE__*/ new TypedDocumentString(` query StockList($text: String, $base64: String, $columns: [ColumnChoice!]) { result: parseStockList(text: $text, base64: $base64, columns: $columns) { stock { ...Stock } tables { ...Table } unit warnings } } fragment Table on ListTable { kind title row columns { number heading role samples } } fragment Stock on Stock { width height quantity cost label material thickness }`) as unknown as TypedDocumentString<StockListQuery, StockListQueryVariables>;
export const SubmitLayoutDocument = /*#__PURE__*/ new TypedDocumentString(` mutation SubmitLayout($input: AssortmentInput!, $options: SolveOptions) { result: submitAssortments(inputs: [$input], options: $options) { ...Job } } fragment Job on Job { id state error { message } layout { id area lowerBound } cuttingPlan { id cost lowerBound } }`) as unknown as TypedDocumentString<SubmitLayoutMutation, SubmitLayoutMutationVariables>;
export const SubmitPlanDocument = /*#__PURE__*/ new TypedDocumentString(` mutation SubmitPlan($input: CuttingPlanInput!, $options: PlanOptions) { result: submitCuttingPlans(inputs: [$input], options: $options) { ...Job } } fragment Job on Job { id state error { message } layout { id area lowerBound } cuttingPlan { id cost lowerBound } }`) as unknown as TypedDocumentString<SubmitPlanMutation, SubmitPlanMutationVariables>;
export const GetJobDocument = /*#__PURE__*/ new TypedDocumentString(` query GetJob($id: ID!) { result: job(id: $id) { ...Job } } fragment Job on Job { id state error { message } layout { id area lowerBound } cuttingPlan { id cost lowerBound } }`) as unknown as TypedDocumentString<GetJobQuery, GetJobQueryVariables>;
export const JobAnswerDocument = /*#__PURE__*/ new TypedDocumentString(` query JobAnswer($id: ID!) { result: job(id: $id) { layout { ...Layout } cuttingPlan { ...Plan } } } fragment LayoutSummary on Layout { __typename id name unit width height fill status createdAt } fragment Layout on Layout { ...LayoutSummary instanceHash area lowerBound gap method cached solveMs warnings input { name unit kerf margin allowRotation guillotine sheet { width height minWidth maxWidth minHeight maxHeight maxAspectRatio powerOfTwo } pieces { width height quantity label canRotate } } placements { piece copy label x y width height rotated } stages { kind width height finished programs solveMs } cuts { x1 y1 x2 y2 } } fragment PlanSummary on CuttingPlan { __typename id name unit sheetCount fill status createdAt } fragment Plan on CuttingPlan { ...PlanSummary instanceHash cost lowerBound gap cached solveMs warnings input { name unit kerf margin allowRotation guillotine maxStages firstCut maxStockSizes allowUnplaced minOffcut { width height } pieces { width height quantity label canRotate material edges { top bottom left right } } stock { width height quantity cost label material margins { left right bottom top } } } patterns { stock material repeats width height fill placements { piece label x y width height rotated } cuts { x1 y1 x2 y2 stage } offcuts { x y width height } } stockUsed { stock material sheets cost } unplaced { piece quantity } banding { name length } }`) as unknown as TypedDocumentString<JobAnswerQuery, JobAnswerQueryVariables>;
export const CancelJobDocument = /*#__PURE__*/ new TypedDocumentString(` mutation CancelJob($id: ID!) { result: cancelJob(id: $id) { ...Job } } fragment Job on Job { id state error { message } layout { id area lowerBound } cuttingPlan { id cost lowerBound } }`) as unknown as TypedDocumentString<CancelJobMutation, CancelJobMutationVariables>;
