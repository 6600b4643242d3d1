import type { ColumnRole } from '../types.ts';
import { assignAxes, type Columns } from './columns.ts';
import type { EdgeColumn } from './edges.ts';
import type { Axis, Column } from './heading.ts';

function roleOfEdge({ run, position }: EdgeColumn): ColumnRole {
  if (!run) return 'EDGES';
  if (run === 'first' || run === 'longer') return position ? 'EDGE_BOTTOM' : 'EDGE_TOP';
  return position ? 'EDGE_RIGHT' : 'EDGE_LEFT';
}

const AXIS_ROLES: Record<Axis, ColumnRole> = {
  length: 'LENGTH',
  width: 'WIDTH',
  height: 'HEIGHT',
  depth: 'THICKNESS',
  thickness: 'THICKNESS',
};

export const roleOfAxes = (axes: Axis[]): ColumnRole => (axes.length === 1 ? AXIS_ROLES[axes[0]] : 'SIZE');

function rolesOfSizes({ sizes: [size] }: Columns): [Column, ColumnRole][] {
  if (!size) return [];
  const [first, second] = size.columns;
  if (!size.isJoined) {
    const isWidthFirst = assignAxes(size.axes)?.width === 'width';
    return [
      [first, isWidthFirst ? 'WIDTH' : 'LENGTH'],
      [second, isWidthFirst ? 'HEIGHT' : 'WIDTH'],
    ];
  }
  return size.columns.map((column) => [column, roleOfAxes(column.axes ?? [])]);
}

/** What each column that is read holds, by its index, in the words by which a caller would name it. */
export function rolesOf(columns: Columns): Map<number, ColumnRole> {
  const { banding } = columns;
  const all = (role: ColumnRole, ...some: (Column | undefined)[]): [Column | undefined, ColumnRole][] =>
    some.map((column) => [column, role]);
  const roles = [
    ...all('KIND', ...columns.kinds.filter(({ role }) => role === 'kind')),
    ...all('COST', columns.cost),
    ...all('UNIT', columns.unit),
    ...all('ENABLED', columns.enabled),
    ...all('GRAIN', columns.grain),
    ...all('CAN_ROTATE', columns.rotate),
    ...all('MATERIAL', ...columns.materials),
    ...all('LABEL', columns.label),
    ...all('QUANTITY', columns.quantity),
    ...all('THICKNESS', columns.thickness),
    ...all('EDGES', banding.material),
    ...banding.columns.flatMap((column) => all(roleOfEdge(column), column)),
    ...rolesOfSizes(columns),
  ];
  return new Map(roles.flatMap(([column, role]) => (column ? [[column.index, role] as const] : [])));
}
