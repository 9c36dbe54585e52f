import type { BookWithCopies } from '../../catalogue/books/book.js';
import type { Overview } from '../../lending/overview/service.js';
import type { Fact } from './facts.js';
import type { Sharing } from './sharing.js';

/** `app/book/show` */
export interface BookView {
  book: BookWithCopies;
  title: string;
  facts: Fact[];
  sharing: Sharing;
  lending: Awaited<ReturnType<Overview['aboutBook']>>;
  /** The list that led here. */
  back: string | undefined;
}
