import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { fieldsOf, uploadIn } from '../../web/uploads.js';
import { COVER_LIMIT } from '../covers/image.js';
import type { Covers } from '../covers/service.js';
import type { Definitions } from '../own-fields/definitions.js';
import type { Places } from '../places/service.js';
import { newBookForm } from './form.js';
import { newBookPage } from './new-book-page.js';
import { SAMPLE_BOOKS } from './samples.js';
import type { Books } from './service.js';
import type { Twins } from './twins.js';

interface Needs {
  books: Books;
  covers: Covers;
  places: Places;
  twins: Twins;
  ownFields: Definitions;
}

export function bookRoutes(app: FastifyInstance, needs: Needs): void {
  const { books, covers, places, twins, ownFields } = needs;
  const librarian = allow('librarian');
  const withCover = allow('librarian', { maxUpload: COVER_LIMIT });
  const page = newBookPage({ covers, places, twins, ownFields });

  app.get('/books/new', allow('librarian', { keepsFormKey: true }), (request, reply) =>
    page.show(reply, newBookForm.fill(typedValues(request.query))),
  );

  app.post('/books', withCover, async (request, reply) => {
    const body = fieldsOf(request.body);
    const picture = uploadIn(body, 'cover');
    return page.save(reply, { body, picture, add: (book) => books.add(request.actor, book) });
  });

  app.post('/books/samples', librarian, async (request, reply) => {
    const added = (await books.count()) > 0 ? [] : await books.addMany(request.actor, SAMPLE_BOOKS);
    return reply.notice('books.samples.added', { count: added.length }).seeOther(paths.books());
  });
}
