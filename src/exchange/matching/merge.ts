import { PLAIN_KIND } from '../../base/kinds.js';
import { bookFields, type BookDetails } from '../../catalogue/fields/book-fields.js';
import { mergeCredits } from '../../catalogue/fields/follow-credits.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import { withoutRepeats } from '../../catalogue/fields/lists.js';

/** What `winner` says, with its gaps filled from `other`. An import never empties a field. */
export function merged(winner: BookDetails, other: BookDetails): BookDetails {
  const values = bookFields.names.map((field) => [field, winner[field] ?? other[field]]);
  const extra = Object.entries({ ...winner.extra, ...other.extra, ...winner.extra });
  const authors = winner.authors.length > 0 ? winner.authors : other.authors;
  return {
    ...(Object.fromEntries(values) as BookDetails),
    kind: winner.kind === PLAIN_KIND ? other.kind : winner.kind,
    authors,
    credits: mergeCredits({ authors, credits: winner.credits }, other),
    tags: withoutRepeats([...winner.tags, ...other.tags]).slice(0, BOOK_LIMITS.names),
    extra: Object.fromEntries(extra.slice(0, BOOK_LIMITS.extraFields)),
    ownValues: { ...other.ownValues, ...winner.ownValues },
  };
}

/** The rows of two copies may each say something of their own, such as a condition or an edition. */
export function withExtraOf(book: BookDetails, row: BookDetails): BookDetails {
  const extra = Object.entries(book.extra).map(([name, value]): [string, string] => {
    const more = Object.hasOwn(row.extra, name) ? row.extra[name] : undefined;
    return [name, withBoth(value, more, BOOK_LIMITS.description)];
  });
  const edition = book.edition && withBoth(book.edition, row.edition, BOOK_LIMITS.name);
  return { ...book, edition, extra: Object.fromEntries(extra) };
}

export function withBoth(value: string, more: string | null | undefined, limit: number): string {
  if (!more || `; ${value}; `.includes(`; ${more}; `)) return value;
  return value.length + more.length + 2 <= limit ? `${value}; ${more}` : value;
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
