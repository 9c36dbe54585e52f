import type { Merge, OnProgress, Row } from '../sheet.js';

export interface WorksheetRow extends Row {
  /** The merged cells that begin in this row. Only the first cell of each has the value. */
  merges?: Merge[];
}

/** What the reader of each workbook format gives for a worksheet that is not hidden. */
export interface Worksheet {
  name: string;
  /** Can be read again. */
  rows(onProgress?: OnProgress): AsyncIterable<WorksheetRow[]>;
}
