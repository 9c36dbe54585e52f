import { withQuery, type Query } from '../site.js';
import { bookPath, type Titled } from './book-slug.js';
import { fixed, withId } from './builders.js';

const withKey = (pattern: string) => (key: string, query?: Query) =>
  withQuery(pattern.replace(':key', encodeURIComponent(key)), query);

export const cataloguePaths = {
  books: fixed('/books'),
  newBook: fixed('/books/new'),
  sampleBooks: fixed('/books/samples'),
  suggestions: fixed('/books/suggestions'),
  selection: fixed('/books/selection'),
  selectionField: fixed('/books/selection/field'),
  selectionFieldPreview: fixed('/books/selection/field/preview'),
  filterValues: (kind: string, query?: Query): string =>
    withQuery(`/filters/${encodeURIComponent(kind)}`, query),
  rename: fixed('/rename'),
  authors: fixed('/authors'),
  series: fixed('/series'),
  tags: fixed('/tags'),
  /** The address to show and share. `bookById` is for forms, and redirects here. */
  book: (book: Titled, query?: Query): string => withQuery(bookPath(book), query),
  cover: (cover: string, size: string): string => `/covers/${cover}-${size}.webp`,
  bookById: withId('/books/:id'),
  relatedBooks: withId('/books/:id/related'),
  nextIssue: withId('/books/:id/next-issue'),
  editBook: withId('/books/:id/edit'),
  deleteBook: withId('/books/:id/delete'),

  deletedBooks: fixed('/deleted'),
  bookHistory: withId('/books/:id/history'),
  restoreBook: withId('/books/:id/restore'),
  undeleteBook: withId('/books/:id/undelete'),

  copiesOfBook: withId('/books/:id/copies'),
  newCopy: withId('/books/:id/copies/new'),
  copy: withId('/copies/:id'),
  editCopy: withId('/copies/:id/edit'),
  moveCopy: withId('/copies/:id/move'),
  deleteCopy: withId('/copies/:id/delete'),

  fields: fixed('/fields'),
  fieldVisibility: fixed('/fields/visibility'),
  fieldPromotion: fixed('/fields/promotion'),
  newField: fixed('/fields/new'),
  field: withId('/fields/:id'),
  editField: withId('/fields/:id/edit'),
  deleteField: withId('/fields/:id/delete'),

  kinds: fixed('/kinds'),
  kind: withKey('/kinds/:key'),
  editKind: withKey('/kinds/:key/edit'),
  deleteKind: withKey('/kinds/:key/delete'),

  places: fixed('/places'),
  place: withId('/places/:id'),
  editPlace: withId('/places/:id/edit'),
  deletePlace: withId('/places/:id/delete'),
};
