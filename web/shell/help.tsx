import type { VNode } from 'preact';
import { ENDPOINT } from '../api/client.ts';
import { Dialog } from './dialog.tsx';

const TERMS = {
  Sizes: `720, 56.5, 34 9/16, 1/8", 8' or 3 mm. A bare number is in the form's Unit.`,
  Grain: 'It runs along the width of a sheet. Untick Turn, and a piece keeps its width along it.',
  Material: 'Different materials never share a sheet. Stock with no material serves any.',
  Edges: 'Banding is drawn, printed on the labels and summed. It changes no size.',
  Kerf: 'The width of the blade. Measure yours.',
  Margin: 'What is trimmed from each side of a sheet.',
  'Edge-to-edge':
    'Every cut runs right across its part, as on a table or panel saw. Untick it for a CNC or laser.',
  Proven: 'Nothing better exists. Otherwise the page says how much Search longer could still save.',
  Keys: 'Arrows and Enter move in a table. Ctrl+Enter solves. In a drawing, + and − zoom.',
};

export function Help({ onClose }: { onClose(): void }): VNode {
  return (
    <Dialog title="Help" onClose={onClose}>
      <div class="stack">
        <ol class="steps">
          <li>
            Choose <strong>Cut from stock</strong> to learn how many boards to buy and how to cut them, or{' '}
            <strong>Smallest sheet</strong> for the least single sheet that holds everything.
          </li>
          <li>Type your pieces, paste them from a spreadsheet, or open a CSV or xlsx file.</li>
          <li>Enter the boards that you have or can buy, and your blade's kerf.</li>
          <li>
            Choose <strong>Solve</strong>, then print the <strong>PDF</strong> and the <strong>Labels</strong>
            .
          </li>
        </ol>
        <dl class="terms">
          {Object.entries(TERMS).map(([term, words]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{words}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Dialog>
  );
}

const REQUEST = `curl ${ENDPOINT} \\
  -H 'content-type: application/json' \\
  -d '{"query": "mutation { solveCuttingPlan(input: {pieces: [{width: 720, height: 560, quantity: 10}], stock: [{width: 2440, height: 1220}], kerf: 3}) { sheetCount status } }"}'`;

export function ApiHelp({ onClose }: { onClose(): void }): VNode {
  return (
    <Dialog title="API" onClose={onClose}>
      <div class="stack">
        <p>
          A program can do all that this page does, by GraphQL at{' '}
          <a href={ENDPOINT} target="_blank" rel="noreferrer">
            {ENDPOINT}
          </a>
          . The schema describes every field. On your own computer that link opens GraphiQL, to browse it.
        </p>
        <textarea aria-label="An example request" readOnly rows={8} value={REQUEST} />
        <p class="hint">
          If the service needs a key, add <code>-H 'authorization: Bearer KEY'</code>. For the job on show,
          choose Copy as GraphQL request.
        </p>
      </div>
    </Dialog>
  );
}
