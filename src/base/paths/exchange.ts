import { fixed, withId } from './builders.js';

export const exchangePaths = {
  imports: fixed('/import'),
  pastedImport: fixed('/import/pasted'),
  import: withId('/import/:id'),
  importProgress: withId('/import/:id/progress'),
  refusedRowsCsv: withId('/import/:id/refused.csv'),
  deleteImport: withId('/import/:id/delete'),
  importLoans: withId('/import/:id/loans'),
  importBorrowers: withId('/import/:id/borrowers'),
  undoImport: withId('/import/:id/undo'),
  export: fixed('/export'),

  lookUp: fixed('/books/look-up'),
  lookedUpBooks: fixed('/books/looked-up'),
  isbnServices: fixed('/isbn-services'),
  gaps: fixed('/gaps'),
  newGaps: fixed('/gaps/new'),
  gapProgress: fixed('/gaps/progress'),
  stopGaps: fixed('/gaps/stop'),
  scans: fixed('/scan'),
  scanList: fixed('/scan/list'),
  retryScans: fixed('/scan/retries'),
  copiesOfScan: withId('/scan/:id/copies'),
  booksOfScan: withId('/scan/:id/books'),
  deleteScan: withId('/scan/:id/delete'),
};
