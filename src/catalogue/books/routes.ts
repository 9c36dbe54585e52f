import type { FastifyInstance, FastifyReply } from 'fastify';
import { StaleEdit } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import { typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { marksOf, mergeEdits, type Difference } from '../../web/stale-edit.js';
import { bodyWithUpload, uploadIn } from '../../web/uploads.js';
import { COVER_LIMIT } from '../covers/image.js';
import type { Covers } from '../covers/service.js';
import type { Places } from '../places/service.js';
import type { Book } from './book.js';
import { EDIT_BOOK_ROWS, editBookForm, formValues, newBookForm, untouchedLists } from './form.js';
import { newBookPage } from './new-book-page.js';
import { SAMPLE_BOOKS } from './samples.js';
import type { Books } from './service.js';
import type { Twins } from './twins.js';
import type { EditBookView } from './views.js';

interface Needs {
  books: Books;
  covers: Covers;
  places: Places;
  twins: Twins;
}

export function bookRoutes(app: FastifyInstance, { books, covers, places, twins }: Needs): void {
  const librarian = allow('librarian');
  const page = newBookPage({ covers, places, twins });

  app.get('/books/new', librarian, (request, reply) =>
    page.show(reply, newBookForm.fill(typedValues(request.query))),
  );

  app.post('/books', librarian, async (request, reply) => {
    const body = await bodyWithUpload(request, COVER_LIMIT);
    const picture = uploadIn(body, 'cover');
    return page.save(reply, { body, picture, add: (book) => books.add(request.actor, book) });
  });

  app.post('/books/samples', librarian, async (request, reply) => {
    const added = (await books.count()) > 0 ? [] : await books.addMany(request.actor, SAMPLE_BOOKS);
    return reply.notice('books.samples.added', { count: added.length }).seeOther(paths.books());
  });

  app.get('/books/:id/edit', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const { back = '' } = typedValues(request.query);
    const form = editBookForm.fill({ ...formValues(book), ...seenVersion(book), back });
    return showEditForm(reply, book, form);
  });

  app.post('/books/:id', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    // A field that is not sent keeps its value.
    const body = { ...formValues(book), ...(await bodyWithUpload(request, COVER_LIMIT)) };
    const form = await editBookForm.submit(body, ({ version, removeCover, ...typed }) => {
      const details = { ...typed, ...untouchedLists(book, typedValues(body)) };
      const changes = removeCover ? { ...details, cover: null } : details;
      return covers.saveWith(uploadIn(body, 'cover'), (cover) =>
        books.update(request.actor, book.id, version, { ...changes, ...cover }),
      );
    });
    if (!form.ok && form.refusal instanceof StaleEdit) return showBothVersions(reply, form);
    if (!form.ok) return showEditForm(reply.code(form.status), book, form);

    const next = app.site.localPath(form.values.back) ?? paths.book(form.result);
    return reply.notice('books.saved', { title: form.result.title }).seeOther(next);
  });

  async function showBothVersions(reply: FastifyReply, typed: Form): Promise<FastifyReply> {
    const book = await books.get(idIn(reply.request));
    const { values, differences } = mergeEdits(formValues(book), typed.values, typed.values.seen);
    const form = { ...typed, values: { ...values, ...seenVersion(book) } };
    return showEditForm(reply.code(409), book, form, differences);
  }
}

function showEditForm(
  reply: FastifyReply,
  book: Book,
  form: Form,
  differences?: Difference[],
): FastifyReply {
  return reply.view<EditBookView>('catalogue/books/edit', {
    book,
    form,
    rows: EDIT_BOOK_ROWS,
    differences,
  });
}

function seenVersion(book: Book): { version: string; seen: string } {
  return { version: String(book.version), seen: marksOf(formValues(book)) };
}
