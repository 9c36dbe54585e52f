import { addExtra } from './draft.js';
import type { Program } from './program.js';

const ZOTERO: Program = {
  name: 'Zotero',
  marks: ['key', 'itemtype', 'publicationtitle'],
  // prettier-ignore
  targets: {
    numpages: 'pages', manualtags: 'tags', automatictags: 'tags', abstractnote: 'description',
    series: 'series', seriesnumber: 'seriesNumber',
    // The city of publication, the pages of a chapter, and the book that it is in.
    place: 'extra', pages: 'extra', publicationtitle: 'extra', bookauthor: 'extra', date: 'extra',
    // Paths on its user's computer.
    fileattachments: 'ignore',
  },
  commas: 'within',
};

const BOOKWYRM: Program = {
  name: 'BookWyrm',
  marks: ['authortext', 'remoteid'],
  // Its shelves say how far someone has read.
  targets: { authortext: 'authors', shelf: 'ignore', shelfname: 'extra' },
  commas: 'between',
};

const unescaped = (text: string): string =>
  text.replace(/\\([nrt\\])/g, (_, letter: string) => (letter === '\\' ? letter : '\n'));

const BOOK_CATALOGUE: Program = {
  name: 'Book Catalogue',
  marks: ['authordetails', 'bookshelfid'],
  // prettier-ignore
  targets: {
    authordetails: 'authors', seriesdetails: 'series', bookshelf: 'tags', bookshelfid: 'ignore',
  },
  cells: {
    authordetails: (text) => (text === 'Author, Unknown' ? '' : text),
    bookshelf: (text) => text.replace(/(?<=^|,)Default,/, ''),
    description: unescaped,
    notes: unescaped,
  },
  commas: 'within',
  mend(draft) {
    // "Harbour (4)|Another series (1)"
    const [first = '', ...others] = draft.series?.split('|') ?? [];
    const [, series = first, seriesNumber] = /^(.{1,300}) \(([^()]+)\)$/.exec(first) ?? [];
    if (series) Object.assign(draft, { series, seriesNumber });
    addExtra(draft, 'Other series', others.join('; '));
  },
};

const OPENREADS: Program = {
  name: 'Openreads',
  marks: ['olid', 'deleted', 'myreview'],
  targets: { status: 'extra', deleted: 'ignore', hascover: 'ignore' },
  isDeleted: (cellOf) => cellOf('deleted').toLowerCase() === 'true',
};

const BOOKBUDDY: Program = {
  name: 'BookBuddy',
  marks: ['authorlastfirst', 'googlevolumeid'],
  // prettier-ignore
  targets: {
    authorlastfirst: 'ignore', length: 'pages', status: 'extra', uploadedimageurl: 'ignore',
  },
};

export const READING_APPS = [ZOTERO, BOOKWYRM, BOOK_CATALOGUE, OPENREADS, BOOKBUDDY];
