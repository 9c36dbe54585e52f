import { bookFields, type BookDetails } from '../../catalogue/fields/book-fields.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import { withoutRepeats } from '../../catalogue/fields/lists.js';

/** What `winner` says, with its gaps filled from `other`. An import never empties a field. */
export function merged(winner: BookDetails, other: BookDetails): BookDetails {
  const values = bookFields.names.map((field) => [field, winner[field] ?? other[field]]);
  const extra = Object.entries({ ...winner.extra, ...other.extra, ...winner.extra });
  return {
    ...(Object.fromEntries(values) as BookDetails),
    authors: winner.authors.length > 0 ? winner.authors : other.authors,
    tags: withoutRepeats([...winner.tags, ...other.tags]).slice(0, BOOK_LIMITS.names),
    extra: Object.fromEntries(extra.slice(0, BOOK_LIMITS.extraFields)),
  };
}

/** The rows of two copies may each say something of their own, such as a condition or a price. */
export function withExtraOf(book: BookDetails, row: BookDetails): BookDetails {
  const extra = Object.entries(book.extra).map(([name, value]): [string, string] => {
    const more = Object.hasOwn(row.extra, name) ? (row.extra[name] ?? '') : value;
    const fits = value.length + more.length + 2 <= BOOK_LIMITS.description;
    return [name, fits && !`; ${value}; `.includes(`; ${more}; `) ? `${value}; ${more}` : value];
  });
  return { ...book, extra: Object.fromEntries(extra) };
}

export function detailsOf(book: BookDetails): BookDetails {
  return merged(book, book);
}

export function areEqual(a: BookDetails, b: BookDetails): boolean {
  const comparable = (book: BookDetails) =>
    JSON.stringify({
      ...detailsOf(book),
      tags: book.tags.toSorted(),
      extra: Object.entries(book.extra).sort(),
    });
  return comparable(a) === comparable(b);
}
