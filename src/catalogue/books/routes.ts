import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { fieldsOf, uploadIn } from '../../web/uploads.js';
import { COVER_LIMIT } from '../covers/image.js';
import type { Covers } from '../covers/service.js';
import { nextIssue } from '../issues/issue.js';
import type { Definitions } from '../own-fields/definitions.js';
import { ownFormValues } from '../own-fields/inputs.js';
import type { Places } from '../places/service.js';
import { sortCodes } from './code-fields.js';
import { formValues, newBookForm } from './form.js';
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

  app.get('/books/new', allow('librarian', { keepsFormKey: true }), (request, reply) => {
    const given = typedValues(request.query);
    return page.show(reply, newBookForm.fill({ ...given, ...sortCodes(given) }));
  });

  app.get(
    '/books/:id/next-issue',
    allow('librarian', { keepsFormKey: true }),
    async (request, reply) => {
      const last = await books.get(idIn(request));
      const { details, guesses } = nextIssue(last);
      const place = last.copies[0]?.place ?? '';
      const own = ownFormValues(await ownFields.all(), last.ownValues);
      const form = newBookForm.fill({
        ...formValues(details),
        ...own,
        place,
        ...typedValues(request.query),
      });
      return page.show(reply, form, { kind: 'nextIssue', guesses });
    },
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
