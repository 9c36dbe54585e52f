import type { FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { withQuery } from '../../base/site.js';
import type { Form } from '../../web/forms.js';
import type { Covers } from '../covers/service.js';
import type { Places } from '../places/service.js';
import type { Book } from './book.js';
import { NEW_BOOK_ROWS, newBookForm } from './form.js';
import type { NewBook } from './service.js';
import type { LookUpOutcome, NewBookView } from './views.js';

interface Sent {
  body: unknown;
  picture: { bytes: Buffer } | undefined;
  add: (book: NewBook) => Promise<Book>;
  /** Where to go afterwards, if not to the book. */
  onward?: string;
}

/** The page that adds a book, which the ISBN look-up also fills in and saves. */
export interface NewBookPage {
  show(reply: FastifyReply, form: Form, outcome?: LookUpOutcome): Promise<FastifyReply>;
  save(reply: FastifyReply, sent: Sent): Promise<FastifyReply>;
}

export function newBookPage({ covers, places }: { covers: Covers; places: Places }): NewBookPage {
  const show: NewBookPage['show'] = async (reply, form, outcome) =>
    reply.view<NewBookView>('catalogue/books/new', {
      form,
      rows: NEW_BOOK_ROWS,
      outcome,
      places: await places.all(),
    });

  return {
    show,

    async save(reply, { body, picture, add, onward }) {
      const form = await newBookForm.submit(body, ({ barcode, place, ...details }) =>
        covers.saveWith(picture, (cover) =>
          add({ ...details, ...cover, copies: [{ barcode, place }] }),
        ),
      );
      if (!form.ok) return show(reply.code(form.status), form);

      const { place, another } = form.values;
      const list = another ? paths.newBook() : onward;
      const next = list ? withQuery(list, { place }) : paths.book(form.result);
      return reply.notice('books.added', { title: form.result.title }).seeOther(next);
    },
  };
}
