import { CSV_TYPE } from '../../formats/csv/write.js';
import { XLSX_TYPE } from '../../formats/xlsx/write.js';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'json', 'marc', 'marcxml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FILE_KINDS: Record<ExportFormat, { extension: string; type: string }> = {
  csv: { extension: 'csv', type: CSV_TYPE },
  xlsx: {
    extension: 'xlsx',
    type: XLSX_TYPE,
  },
  json: { extension: 'json', type: 'application/json; charset=utf-8' },
  marc: { extension: 'mrc', type: 'application/marc' },
  marcxml: { extension: 'xml', type: 'application/marcxml+xml; charset=utf-8' },
};
