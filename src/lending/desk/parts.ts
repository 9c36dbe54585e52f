import type { Books } from '../../books/service.js';
import type { Holds } from '../holds/service.js';
import type { Loans } from '../loans/service.js';
import type { Parts } from '../parts.js';

export interface DeskParts extends Parts {
  books: Pick<Books, 'get' | 'getMany' | 'withIsbn'>;
  loans: Loans;
  holds: Holds;
}
