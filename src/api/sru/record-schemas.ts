import { SRU_DC } from '../records/dublin-core.js';
import { MARCXML } from '../records/marcxml.js';
import type { RecordFormat } from '../records/record.js';

/** A request may give either its name or its identifier. */
export interface RecordSchema {
  name: string;
  identifier: string;
  title: string;
  format: RecordFormat;
}

export const DEFAULT_SCHEMA = 'marcxml';

export const RECORD_SCHEMAS: RecordSchema[] = [
  {
    name: 'marcxml',
    identifier: 'info:srw/schema/1/marcxml-v1.1',
    title: 'MARCXML',
    format: MARCXML,
  },
  { name: 'dc', identifier: 'info:srw/schema/1/dc-v1.1', title: 'Dublin Core', format: SRU_DC },
];
