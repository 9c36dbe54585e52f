import type { BookDetails } from '../../src/catalogue/fields/book-fields.js';
import { DatabaseSync } from '@photostructure/sqlite';

/** A plain table with SQLite's own full-text index, as durable as ours. */
export function openPeer(file: string) {
  const db = new DatabaseSync(file);
  const columns = 'title, subtitle, authors, publisher, series, tags';
  db.exec(`
    pragma journal_mode = wal; pragma synchronous = full;
    create table books (id integer primary key, ${columns}, year, isbn, description);
    create virtual table words using fts5(${columns}, content = books, content_rowid = id);
  `);
  const addRow = db.prepare('insert into books values (null, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
  const addWords = db.prepare(`insert into words (rowid, ${columns}) values (?, ?, ?, ?, ?, ?, ?)`);

  return {
    add(books: BookDetails[]) {
      db.exec('begin');
      for (const { title, subtitle, authors, publisher, series, tags, ...book } of books) {
        const texts = [title, subtitle, authors.join(), publisher, series, tags.join()];
        const { lastInsertRowid } = addRow.run(...texts, book.year, book.isbn, book.description);
        addWords.run(lastInsertRowid, ...texts);
      }
      db.exec('commit');
    },
    close: () => db.close(),
  };
}
