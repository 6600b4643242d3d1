import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { sheetsOf } from '../../formats/sheets.ts';
import { messageOf } from '../api/client.ts';
import { saveAsJson, saveFile } from '../api/files.ts';
import { getFile } from '../api/operations.ts';
import { type Answer, type FileFormat, type FileOptions, isPlan, questionOf } from '../api/types.ts';
import { isImperial } from '../form/boards.ts';
import { linkOf } from '../link.ts';
import { Icon } from '../shell/icon.tsx';
import { sheetNumbers } from '../wording.ts';
import { Choice, useKeptChoice } from './choice.tsx';

type Paper = NonNullable<FileOptions['paper']>;
type Stickers = Exclude<NonNullable<FileOptions['labels']>, 'NONE'>;

const PAPERS: Record<Paper, string> = { A4: 'A4', LETTER: 'Letter' };
const STICKERS: Record<Paper, Partial<Record<Stickers, string>>> = {
  A4: { L7160: 'L7160, 21 up', L7159: 'L7159, 24 up', L7163: 'L7163, 14 up' },
  LETTER: { AVERY_5160: '5160, 30 up', AVERY_5163: '5163, 10 up' },
};
const PURPOSES: Record<FileFormat, string> = {
  PDF: 'Drawings, parts and cuts, for the shop floor',
  DXF: 'Outlines for CAD and CNC',
  SVG: 'The drawing',
  CSV: 'The position of every piece',
};

/** By "#" and the pattern's index: a bare number as a key would come before the "". */
function patternChoices(answer: Answer): Record<string, string> {
  const each = isPlan(answer)
    ? sheetsOf(answer).map((sheet, index) => [`#${index}`, `${sheetNumbers(sheet)} only`])
    : [];
  return Object.fromEntries([['', 'All sheets in one file'], ...each]);
}

export function Downloads({ answer, isStale }: { answer: Answer; isStale: boolean }): VNode {
  const paper = useKeptChoice<Paper>('paper', PAPERS, isImperial(answer.unit) ? 'LETTER' : 'A4');
  const stickers = useKeptChoice<Stickers>('stickers', STICKERS[paper.value]);
  const [trueScale, setTrueScale] = useState(false);
  const [pattern, setPattern] = useState('');
  const sheets = { pattern: pattern ? Number(pattern.slice(1)) : null };
  const [report, setReport] = useState<{ status?: string; error?: string }>({});
  const patterns = useMemo(() => patternChoices(answer), [answer]);
  useEffect(() => {
    setReport({});
    setPattern('');
  }, [answer.id]);

  async function download(format: FileFormat, options: FileOptions): Promise<void> {
    setReport({ status: `Making the ${format}…` });
    try {
      const file = await getFile(linkOf(answer), format, options);
      saveFile(file);
      setReport({ status: file.warnings.join(' ') });
    } catch (failure) {
      setReport({ error: messageOf(failure) });
    }
  }

  const button = (
    words: string,
    format: FileFormat,
    options: FileOptions,
    title = PURPOSES[format],
  ): VNode => (
    <button
      type="button"
      class={words === 'PDF' ? 'primary' : undefined}
      title={title}
      aria-label={`Download ${words}`}
      onClick={() => download(format, options)}
    >
      <Icon name="download" /> {words}
    </button>
  );

  return (
    <div class="stack downloads">
      <h2>Download</h2>
      {isStale && (
        <p class="notice warning">
          These files show the {questionOf(answer)} from before your changes. Solve again first.
        </p>
      )}
      <div class="fields">
        {button('PDF', 'PDF', { paper: paper.value, labels: 'NONE' })}
        <Choice label="Paper" {...paper} />
      </div>
      <div class="fields">
        {button('Labels', 'PDF', { labels: stickers.value, labelsOnly: true }, 'A sticker for each piece')}
        <Choice label="Sticker sheet, by Avery's number" {...stickers} />
      </div>
      <div class="fields">
        {button('DXF', 'DXF', sheets)}
        {button('SVG', 'SVG', { ...sheets, trueScale })}
        {button('CSV', 'CSV', sheets)}
      </div>
      <details>
        <summary>For a CNC or laser</summary>
        <div class="stack">
          {isPlan(answer) && (
            <Choice
              label="Sheets in a DXF, SVG or CSV"
              names={patterns}
              value={pattern}
              onChange={setPattern}
            />
          )}
          <label class="check">
            <input type="checkbox" checked={trueScale} onChange={() => setTrueScale(!trueScale)} /> SVG at
            true scale
          </label>
        </div>
      </details>
      <p class="hint" role="status">
        {report.status}
      </p>
      {report.error && (
        <p class="error" role="alert">
          {report.error}{' '}
          <button type="button" class="link" onClick={() => saveAsJson(answer)}>
            Save the {questionOf(answer)} as JSON instead
          </button>
        </p>
      )}
    </div>
  );
}
