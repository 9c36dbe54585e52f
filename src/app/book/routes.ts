import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hasRole } from '../../base/access.js';
import { bookSlug } from '../../base/paths/book-slug.js';
import { paths } from '../../base/paths/index.js';
import type { Book } from '../../catalogue/books/book.js';
import type { Books } from '../../catalogue/books/service.js';
import type { ExtraFields } from '../../catalogue/extra-fields/service.js';
import { splitExtra } from '../../catalogue/extra-fields/visibility.js';
import { creditOf, mainAuthors } from '../../catalogue/fields/credits.js';
import type { Overview } from '../../lending/overview/service.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn, paramIn } from '../../web/params.js';
import { extraFacts, factsOf } from './facts.js';
import { sharingOf } from './sharing.js';
import type { BookView } from './views.js';

interface Needs {
  books: Books;
  extraFields: ExtraFields;
  overview: Overview;
}

/** A book's page, which joins its record with its loans and holds. */
export function bookPageRoutes(
  app: FastifyInstance,
  { books, extraFields, overview }: Needs,
): void {
  app.get('/books/:id', allow('reader'), async (request, reply) => {
    const book = await books.get(idIn(request));
    if (paramIn(request, 'id') !== bookSlug(book)) {
      return reply.redirect(app.site.url(paths.book(book), typedValues(request.query)), 301);
    }
    const { forAll, forStaff } = splitExtra(book.extra, await extraFields.publicNames([book]));
    return reply.view<BookView>('app/book/show', {
      book,
      title: titleOf(book, request),
      byline: bylineOf(book),
      facts: [...factsOf(book, request), ...extraFacts(forAll, request)],
      staffFacts: hasRole(request.actor, 'librarian') ? extraFacts(forStaff, request) : [],
      sharing: sharingOf(request, book),
      lending: await overview.aboutBook(request.actor, book),
      back: listBefore(request),
    });
  });
}

/** The authors, and then those with another role. */
function bylineOf(book: Book): BookView['byline'] {
  return book.authors
    .map((name) => ({ name, role: creditOf(book, name).role }))
    .sort((one, other) => Number(Boolean(one.role)) - Number(Boolean(other.role)));
}

function titleOf(book: Book, { t, format }: FastifyRequest): string {
  const authors = mainAuthors(book);
  const key = authors.length > 0 ? 'books.show.title' : 'books.show.titleAlone';
  return t(key, { title: book.title, authors: format.list(authors.slice(0, 3)) });
}

/** The list that led here, with its search, sort and page. */
function listBefore(request: FastifyRequest): string | undefined {
  const path = request.cameFrom();
  return path?.startsWith(`${paths.books()}?`) ? request.server.site.url(path) : undefined;
}
