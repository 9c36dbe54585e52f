import type { Book } from '../../catalogue/books/book.js';
import type { RelatedShelf } from '../../catalogue/books/related.js';
import type { CreditRole } from '../../catalogue/fields/credits.js';
import type { BookLendingView } from '../../lending/overview/views.js';
import type { Fact } from './facts.js';
import type { Sharing } from './sharing.js';
import type { Whereabouts } from './whereabouts.js';

/** `app/book/show` */
export interface BookView extends BookLendingView {
  title: string;
  byline: { name: string; role: CreditRole | undefined }[];
  whereabouts: Whereabouts;
  facts: Fact[];
  /** The extra fields that are not published. None for a reader. */
  staffFacts: Fact[];
  sharing: Sharing;
  /** The list that led here. */
  back: string | undefined;
}

/** `app/book/related` */
export interface RelatedView {
  book: Book;
  /** `all` is the list that the shelf shows a part of. */
  shelves: (RelatedShelf & { all: { label: string; value: string; path: string } | undefined })[];
}
