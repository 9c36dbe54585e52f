import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { firstCharacters } from '../../base/text/clean.js';
import type { BookList } from '../../catalogue/books/list/service.js';
import type { Books } from '../../catalogue/books/service.js';
import { mainAuthors } from '../../catalogue/fields/credits.js';
import { allow } from '../../web/guard.js';
import type { AtomView, OpenSearchView } from './views.js';

const FEED_LENGTH = 30;

export function feedRoutes(
  app: FastifyInstance,
  { books, bookList }: { books: Books; bookList: BookList },
): void {
  app.get('/feed', allow('reader'), async (request, reply) => {
    const newest = await books.getMany((await bookList.newest(FEED_LENGTH)).map(({ id }) => id));
    const entries = newest.map((book) => ({
      book: { ...book, authors: mainAuthors(book) },
      // Without the title, which an edit can change.
      id: request.addressOf(paths.bookById(book.id)),
      link: request.addressOf(paths.book(book)),
      summary: book.description ?? request.format.list(mainAuthors(book)),
      published: new Date(book.addedAt).toISOString(),
      updated: new Date(book.changedAt).toISOString(),
    }));
    return reply.type('application/atom+xml; charset=utf-8').view<AtomView>('api/feed/atom', {
      entries,
      homeUrl: request.addressOf(paths.home()),
      feedUrl: request.addressOf(paths.feed()),
      updated: new Date(Math.max(0, ...newest.map(({ changedAt }) => changedAt))).toISOString(),
    });
  });

  app.get('/opensearch.xml', allow('reader'), async (request, reply) =>
    reply
      .type('application/opensearchdescription+xml; charset=utf-8')
      .view<OpenSearchView>('api/feed/opensearch', {
        booksUrl: request.addressOf(paths.books()),
        // The format allows no more.
        shortName: firstCharacters(request.library.name, 16).trim(),
      }),
  );
}
