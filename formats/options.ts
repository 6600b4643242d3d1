// What can be asked of a file. It is safe in a browser, and loads no drawing code.
export const FILE_FORMATS = ['SVG', 'DXF', 'PDF', 'CSV'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const PAPERS = ['A4', 'LETTER'] as const;
export type Paper = (typeof PAPERS)[number];

/** By Avery's numbers, which other makers quote. The first three are A4, the next two Letter. */
export const LABEL_SHEETS = ['L7160', 'L7159', 'L7163', 'AVERY_5160', 'AVERY_5163', 'NONE'] as const;
export type LabelSheet = (typeof LABEL_SHEETS)[number];

/** A format ignores the options that it has no use for. */
export interface FileOptions {
  /** PDF. By default that of `labels`; else Letter for inches and feet, and A4 for the rest. */
  paper?: Paper | null;
  /** PDF: the stickers that its last pages are for. By default a plan of up to 1,000 pieces gets the paper's usual ones. */
  labels?: LabelSheet | null;
  /** PDF: the stickers and nothing else. */
  labelsOnly?: boolean | null;
  /** Index into a plan's `patterns`: that one alone. */
  pattern?: number | null;
  /** SVG: bare outlines at full size, for a laser. */
  trueScale?: boolean | null;
}
