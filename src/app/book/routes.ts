import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hasRole } from '../../base/access.js';
import { NotFound } from '../../base/errors.js';
import { bookSlug } from '../../base/paths/book-slug.js';
import { paths } from '../../base/paths/index.js';
import type { Book } from '../../catalogue/books/book.js';
import type { Deletion } from '../../catalogue/books/deletion/service.js';
import type { Books } from '../../catalogue/books/service.js';
import type { ExtraFields } from '../../catalogue/extra-fields/service.js';
import { splitExtra } from '../../catalogue/extra-fields/visibility.js';
import { creditOf, mainAuthors } from '../../catalogue/fields/credits.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import type { Overview } from '../../lending/overview/service.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn, paramIn } from '../../web/params.js';
import { extraFacts, factsOf, ownFacts } from './facts.js';
import { sharingOf } from './sharing.js';
import type { BookView } from './views.js';
import { whereaboutsOf } from './whereabouts.js';

interface Needs {
  books: Books;
  extraFields: ExtraFields;
  ownFields: Definitions;
  deletion: Deletion;
  overview: Overview;
}

/** A book's page, which joins its record with its loans and holds. */
export function bookPageRoutes(app: FastifyInstance, needs: Needs): void {
  const { books, extraFields, ownFields, deletion, overview } = needs;
  app.get('/books/:id', allow('reader'), async (request, reply) => {
    const [book] = await books.getMany([idIn(request)]);
    if (!book) {
      const kept = await deletion.successorOf(idIn(request));
      if (!kept) throw new NotFound('books.notFound');
      // Not a permanent redirect, which a browser would still follow once the merge is undone.
      return reply.redirect(app.site.url(paths.book(kept), typedValues(request.query)), 302);
    }
    if (paramIn(request, 'id') !== bookSlug(book)) {
      return reply.redirect(app.site.url(paths.book(book), typedValues(request.query)), 301);
    }
    const { forAll, forStaff } = splitExtra(book.extra, await extraFields.publicNames([book]));
    const own = ownFacts(book, await ownFields.ofBooks(request.actor, [book]), request);
    return reply.view<BookView>('app/book/show', {
      book,
      title: titleOf(book, request),
      byline: bylineOf(book),
      whereabouts: whereaboutsOf(book),
      facts: [...factsOf(book, request), ...own, ...extraFacts(forAll, request)],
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
