import type { FastifyInstance } from 'fastify';
import { sendCsv, sendSeries } from '../charts/download.js';
import type { Calendar } from '../lending/calendar.js';
import type { Cell } from '../sheets/sheet.js';
import { allow } from '../web/guard.js';
import { rangeInput } from './schema.js';
import type { ReportedBook, Reports } from './service.js';

const LISTED = 20;
const BOOK_HEADINGS = ['title', 'authors', 'isbn', 'callNumber'].map((f) => `books.fields.${f}`);

interface Needs {
  reports: Reports;
  lending: { calendar: Calendar };
}

export function reportRoutes(app: FastifyInstance, { reports, lending }: Needs): void {
  app.get('/reports', allow('librarian'), async ({ actor, t, query }, reply) => {
    const { per } = rangeInput.parse(query);
    return reply.view('reports/show', { reports: await reports.overview(actor, t, per, LISTED) });
  });

  app.get('/reports/loans.csv', allow('librarian'), async ({ actor, query }, reply) =>
    sendSeries(reply, 'reports.loans', await reports.loans(actor, rangeInput.parse(query).per)),
  );

  app.get('/reports/most-borrowed.csv', allow('librarian'), async ({ actor, query }, reply) => {
    const books = await reports.mostBorrowed(actor, rangeInput.parse(query).per);
    const rows = books.map((book) => [...cellsOf(book), book.loans]);
    return sendCsv(reply, [...BOOK_HEADINGS, 'reports.loans.count'], rows);
  });

  app.get('/reports/never-borrowed.csv', allow('librarian'), async ({ actor }, reply) =>
    sendCsv(reply, [...BOOK_HEADINGS, 'reports.added'], withDays(reports.neverBorrowed(actor))),
  );

  async function* withDays(books: AsyncIterable<ReportedBook>): AsyncGenerator<Cell[]> {
    for await (const book of books) {
      yield [...cellsOf(book), book.addedAt ? lending.calendar.dayOf(book.addedAt) : null];
    }
  }
}

function cellsOf({ title, authors, isbn, callNumber }: ReportedBook): Cell[] {
  return [title, authors.join('; '), isbn, callNumber];
}
