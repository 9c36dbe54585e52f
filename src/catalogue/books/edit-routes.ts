import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Actor } from '../../base/access.js';
import { Conflict, NotFound, type Message, type MessageValues } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import type { EditForm } from '../../web/edit-form.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { fieldsOf, uploadIn, type Upload } from '../../web/uploads.js';
import { COVER_LIMIT } from '../covers/image.js';
import type { Covers } from '../covers/service.js';
import type { Definitions } from '../own-fields/definitions.js';
import type { OwnField } from '../own-fields/field.js';
import { ownRows, typedOwnValues, withOwnLabels } from '../own-fields/inputs.js';
import type { Book } from './book.js';
import { bookEdit, EDIT_BOOK_ROWS, formValues, untouchedLists } from './form.js';
import type { Books } from './service.js';
import type { EditBookView, GoneBookView } from './views.js';

interface Needs {
  books: Books;
  covers: Covers;
  ownFields: Definitions;
  history: {
    ofBook(actor: Actor, bookId: number): Promise<{ deletion: unknown }>;
    undelete(actor: Actor, bookId: number): Promise<{ book: Book; remarks: Message[] }>;
  };
}

export function editBookRoutes(app: FastifyInstance, needs: Needs): void {
  const { books, covers, history, ownFields } = needs;
  const librarian = allow('librarian');
  const withCover = allow('librarian', { maxUpload: COVER_LIMIT });

  app.get('/books/:id/edit', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const { back = '' } = typedValues(request.query);
    const own = await ownFields.everMade();
    return showEdit(reply, book, bookEdit(own).open(request, book, { back }), own);
  });

  app.post('/books/:id', withCover, async (request, reply) => {
    const body = fieldsOf(request.body);
    const picture = uploadIn(body, 'cover');
    const { broughtBack, version, refusal } = body.bringBack ? await bringBack(request) : NOT_ASKED;

    const own = await ownFields.everMade();
    const form = await bookEdit(own).submit(request, {
      body: { ...body, ...(version && { version: String(version) }) },
      read: () => books.get(idIn(request)),
      save({ version, removeCover, ...typed }, _check, book) {
        const sent = { ...formValues(book), ...typedValues(body) };
        const ownValues = typedOwnValues(own, body, book.ownValues);
        const details = { ...typed, ...untouchedLists(book, sent), ownValues };
        const changes = removeCover ? { ...details, cover: null } : details;
        return covers.saveWith(picture, (cover) =>
          books.update(request.actor, book.id, version, { ...changes, ...cover }),
        );
      },
    });

    if (!form.ok) {
      reply.code(form.status);
      if (form.isGone) form.errors[''] = refusal ?? { key: 'books.gone.problem' };
      if (picture && (form.isGone || form.conflict)) {
        form.errors.cover = {
          key: 'books.conflict.chooseAgain',
          values: { file: picture.fileName },
        };
      }
      if (form.isGone) return showGone(reply, form, own, !refusal);
      return showEdit(reply, form.saved, form, own, { picture, broughtBack });
    }

    const { title } = form.result;
    if (!broughtBack) reply.notice('books.saved', { title });
    else reply.notice('books.gone.saved', { ...broughtBack, title });
    return reply.seeOther(app.site.localPath(form.values.back) ?? paths.book(form.result));
  });

  async function bringBack(request: FastifyRequest): Promise<BringingBack> {
    try {
      const { book, remarks } = await history.undelete(request.actor, idIn(request));
      return { broughtBack: { title: book.title, remarks: remarks.length }, version: book.version };
    } catch (error) {
      // If someone else has brought it back, the edit goes on as any other.
      if (error instanceof Conflict || error instanceof NotFound) return { refusal: error };
      throw error;
    }
  }

  async function showGone(reply: FastifyReply, form: EditForm, own: OwnField[], mayTry: boolean) {
    const id = idIn(reply.request);
    const found = await history.ofBook(reply.request.actor, id).catch((error: unknown) => {
      if (!(error instanceof NotFound)) throw error;
    });
    return reply.view<GoneBookView>('catalogue/books/gone', {
      id,
      form: withOwnLabels(own, form),
      rows: [...EDIT_BOOK_ROWS, ...ownRows(own, form)],
      canBringBack: mayTry && Boolean(found?.deletion),
    });
  }
}

interface BringingBack {
  broughtBack?: MessageValues;
  version?: number;
  refusal?: Message;
}

const NOT_ASKED: BringingBack = {};

function showEdit(
  reply: FastifyReply,
  book: Book,
  form: EditForm,
  own: OwnField[],
  { picture, broughtBack }: { picture?: Upload; broughtBack?: MessageValues } = {},
): FastifyReply {
  return reply.view<EditBookView>('catalogue/books/edit', {
    book,
    form: withOwnLabels(own, form),
    rows: [...EDIT_BOOK_ROWS, ...ownRows(own, form)],
    coverConflict: coverConflict(form, picture),
    broughtBack,
  });
}

function coverConflict({ conflict, values }: EditForm, picture?: Upload): Message | undefined {
  if (!conflict) return undefined;
  if (picture) return { key: 'books.conflict.chosenCover', values: { file: picture.fileName } };
  if (values.removeCover) return { key: 'books.conflict.noCover', values: {} };
  const isChanged = conflict.changed.includes('cover');
  return isChanged ? { key: 'books.conflict.coverLeft', values: {} } : undefined;
}
