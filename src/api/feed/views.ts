import type { Book } from '../../catalogue/books/book.js';

interface AtomEntry {
  book: Pick<Book, 'title' | 'authors' | 'tags'>;
  id: string;
  link: string;
  summary: string;
  published: string;
  updated: string;
}

/** api/feed/atom */
export interface AtomView {
  entries: AtomEntry[];
  homeUrl: string;
  feedUrl: string;
  updated: string;
}

/** api/feed/opensearch */
export interface OpenSearchView {
  shortName: string;
  booksUrl: string;
}
