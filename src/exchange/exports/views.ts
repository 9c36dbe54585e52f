import type { SearchInput } from '../../catalogue/books/list/schema.js';
import type { ExportFormat } from '../writing/formats.js';

/** `exchange/exports/new` */
export interface ExportView {
  search: SearchInput;
  isSearch: boolean;
  found: { total: number; totalIsExact: boolean };
  formats: readonly ExportFormat[];
}
