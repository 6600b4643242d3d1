import { posix } from 'node:path';
import type { Grid } from '../grid.ts';
import { fileError } from '../messages.ts';
import { readWorksheet, type Shared, unescapeString } from './worksheet.ts';
import { visit } from './xml.ts';
import { damaged, openZip } from './zip.ts';

type ReadPart = ReturnType<typeof openZip>;

/** The parts that a part refers to, by id and by kind. */
function relationsOf(read: ReadPart, path: string): Map<string, string> {
  const relations = new Map<string, string>();
  const { dir, base } = posix.parse(path);
  visit(read(posix.join(dir, '_rels', `${base}.rels`)), {
    open(_, attribute) {
      const target = posix.resolve('/', dir, attribute('Target') ?? '').slice(1);
      relations.set(attribute('Id') ?? '', target).set(posix.basename(attribute('Type') ?? ''), target);
    },
  });
  return relations;
}

function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let [runs, isPhonetic] = ['', false];
  visit(xml, {
    open(tag) {
      if (tag === 'rPh') isPhonetic = true;
    },
    close(tag, text) {
      if (tag === 't' && !isPhonetic) runs += text;
      else if (tag === 'rPh') isPhonetic = false;
      else if (tag === 'si') {
        strings.push(unescapeString(runs));
        runs = '';
      }
    },
  });
  return strings;
}

/** A stand-in for a built-in format that shows a date or a fraction. */
function builtInFormat(id: string): string {
  if (/^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/.test(id)) return 'd';
  return id === '12' || id === '13' ? '?/?' : '';
}

function readFormats(xml: string | undefined): string[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let isInCellStyles = false;
  visit(xml, {
    open(tag, attribute) {
      if (tag === 'numFmt') codes.set(attribute('numFmtId'), attribute('formatCode'));
      else if (tag === 'cellXfs') isInCellStyles = true;
      else if (tag === 'xf' && isInCellStyles) {
        const id = attribute('numFmtId') ?? '0';
        formats.push(codes.get(id)?.slice(0, 255) ?? builtInFormat(id));
      }
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellStyles = false;
    },
  });
  return formats;
}

/** The visible sheets that are not empty. */
export function readWorkbook(archive: Uint8Array): Grid[] {
  const read = openZip(archive);
  const path = relationsOf(read, '').get('officeDocument') ?? 'xl/workbook.xml';
  const workbook = path.endsWith('workbook.xml') ? read(path) : undefined;
  if (!workbook) throw fileError('This zip file is not an xlsx workbook. Save the list as CSV or xlsx.');
  const relations = relationsOf(read, path);
  const shared: Shared = {
    strings: readStrings(read(relations.get('sharedStrings') ?? 'xl/sharedStrings.xml')),
    formats: readFormats(read(relations.get('styles') ?? 'xl/styles.xml')),
  };

  const names = new Map<string, string>();
  visit(workbook, {
    open(tag, attribute) {
      if (tag !== 'sheet' || /hidden/i.test(attribute('state') ?? '')) return;
      names.set(relations.get(attribute('id') ?? '') ?? '', attribute('name') ?? '');
    },
  });
  return [...names].flatMap(([part, sheet]) => {
    const xml = read(part);
    if (xml === undefined) throw damaged();
    const rows = readWorksheet(xml, shared);
    return rows.length ? [{ sheet, rows }] : [];
  });
}
