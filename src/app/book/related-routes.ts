import type { FastifyInstance } from 'fastify';
import type { Book } from '../../catalogue/books/book.js';
import type { Related, RelatedShelf } from '../../catalogue/books/related.js';
import type { Books } from '../../catalogue/books/service.js';
import { paths } from '../../base/paths/index.js';
import { mainAuthors } from '../../catalogue/fields/credits.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { RelatedView } from './views.js';

interface Needs {
  books: Books;
  related: Related;
}

/** These shelves cost several times a book's page, so they are a page that it fetches. */
export function relatedRoutes(app: FastifyInstance, { books, related }: Needs): void {
  app.get('/books/:id/related', allow('reader'), async (request, reply) => {
    const book = await books.get(idIn(request));
    const shelves = await related.shelvesOf(book);
    return reply.view<RelatedView>('app/book/related', {
      book,
      shelves: shelves.map((shelf) => ({ ...shelf, all: allOf(shelf, book) })),
    });
  });
}

function allOf({ kind }: RelatedShelf, book: Book): RelatedView['shelves'][number]['all'] {
  if (kind === 'alike') return undefined;
  const filter = kind === 'author' ? 'author' : 'series';
  const value = (kind === 'author' ? mainAuthors(book)[0] : book.series) ?? '';
  return { label: `books.list.${filter}`, value, path: paths.books({ [filter]: value }) };
}
