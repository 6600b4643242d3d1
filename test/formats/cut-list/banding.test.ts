import { expect, it } from 'vitest';
import { parseCutList } from '../../../formats/cut-list/index.ts';
import { sketch, warningsOf } from './read.ts';

/** The first piece's top, bottom, left and right. */
async function edgesOf(text, options = {}) {
  const [edges] = (await parseCutList(text, options)).groups[0].edges;
  return edges && [edges.top, edges.bottom, edges.left, edges.right].map((name) => name ?? '-').join(' ');
}

it.each([
  ['Edge L1;Edge L2;Edge W1;Edge W2', 'ABS;;;PVC', 'ABS - - PVC'],
  [
    'Edging Length 1;Edging Width 1;Include Edging Thickness;Edging Length 1 Tag',
    'ABS;PVC;True;t',
    'ABS - PVC -',
  ],
  ['L1;L2;W1;W2', 'x;0;1;no', 'Banding - Banding -'],
  ['L1;L2;W1;Edge material', 'x;x;;ABS', 'ABS ABS - -'],
  ['Кромка по длине 1;Кромка по длине 2;Кромка по ширине 1', '0,4;1;2', '0,4 1 2 -'],
  ['Fita C1;Fita C2;Fita L1;Fita L2', ';PVC;PVC;', '- PVC PVC -'],
  ['Uzun bant;Kısa bant', '2;1', 'Banding Banding Banding -'],
  ['Kante vorne;hinten;links;rechts', 'A;;B;', 'A - B -'],
  ['Top band;Left band;Bottom band;Right band', 'A;B;;', 'B - A -'],
  ['Edge 1;Edge 2;Edge 3;Edge 4', ';A;;B', '- A - B'],
  ['Banding', '1W-2L', 'Banding Banding Banding -'],
  ['Banding', 'L2 W1', '- Banding Banding -'],
  ['Hrany', '1/2', 'Banding - Banding Banding'],
  ['Edges', 'front, right', 'Banding - - Banding'],
  ['Edges', 'all', 'Banding Banding Banding Banding'],
  ['Banding', 'None', null],
  ['Banding', 'N,N', null],
  ['Banding (m)', '1', null],
])('reads %s: %s', async (headings, cells, expected) => {
  const text = `Length;Width;${headings}\n720;560;${cells}`;
  expect(await edgesOf(text)).toBe(expected);
  expect(await sketch(text)).toBe('720x560');
});

it('finds the side that an edge runs along in a table of widths and heights', async () => {
  expect(await edgesOf('Width,Height,Edge top,Edge left\n400,720,A,B')).toBe('A - B -');
  expect(await edgesOf('Width,Height,Edge W1,Edge H1\n400,720,A,B')).toBe('A - B -');
  expect(await edgesOf('Width,Height,Long edges\n400,720,2')).toBe('- - Banding Banding');
});

it('reads edges under the name of their group, and those that the caller names', async () => {
  expect(await edgesOf('L,W,Edges,\n,,front,left\n720,560,A,B')).toBe('A - B -');
  expect(await edgesOf('L,W,Él\n720,560,A', { columns: [{ column: 'Él', role: 'EDGE_RIGHT' }] })).toBe(
    '- - - A',
  );
});

it.each([
  [
    'Length,Width,Banding\n720,560,ABS',
    'Row 2: column "Banding" was not read: "ABS" does not say which edges',
  ],
  ['Length,Width,Top band\n720,560,ABS', 'column "Top band" was taken to run along column "Width"'],
  ['Length,Width,Length with edging\n720,560,722', 'column "Length with edging" was not read'],
])('warns of %j', async (text, warning) => {
  expect(await warningsOf(text)).toContain(warning);
});
