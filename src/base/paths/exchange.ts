import { fixed, withId } from './builders.js';

export const exchangePaths = {
  imports: fixed('/import'),
  pastedImport: fixed('/import/pasted'),
  import: withId('/import/:id'),
  importProgress: withId('/import/:id/progress'),
  refusedRowsCsv: withId('/import/:id/refused.csv'),
  deleteImport: withId('/import/:id/delete'),
  undoImport: withId('/import/:id/undo'),
  export: fixed('/export'),

  lookUp: fixed('/books/look-up'),
  lookedUpBooks: fixed('/books/looked-up'),
  isbnServices: fixed('/isbn-services'),
  scans: fixed('/scan'),
  scanList: fixed('/scan/list'),
  retryScans: fixed('/scan/retries'),
  copiesOfScan: withId('/scan/:id/copies'),
  deleteScan: withId('/scan/:id/delete'),
};
