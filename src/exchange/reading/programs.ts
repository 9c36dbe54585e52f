import { takeExtra } from './draft.js';
import { LATER_FIELDS } from './fields.js';
import { nameKey } from './header-names.js';
import { LIBRARY_SYSTEMS } from './library-systems.js';
import type { Program } from './program.js';
import { READING_APPS } from './reading-apps.js';

const GOODREADS: Program = {
  format: 'goodreads',
  marks: ['bookid', 'authorlf'],
  scope: 'goodreads',
  targets: { authorlf: 'authorsFiledAs', bookshelves: 'tags', bookshelveswithpositions: 'ignore' },
  commas: 'between',
  mend: (draft) => void (draft.year ??= draft.extra.get('Original Publication Year')),
};

export const LIBRARYTHING: Program = {
  format: 'librarything',
  marks: ['bookid', 'primaryauthor'],
  scope: 'librarything',
  targets: {
    sortcharacter: 'ignore',
    primaryauthorrole: 'authorRoles',
    secondaryauthorroles: 'authorRoles',
    // It only repeats the title, the author and the year.
    summary: 'ignore',
    subjects: 'extra',
    publication: 'extra',
    othercallnumber: 'callNumber',
    deweydecimal: 'extra',
  },
  commas: 'within',
  mend(draft) {
    const publication = draft.extra.get('Publication')?.slice(0, 500) ?? '';
    const publisher = publisherIn(publication);
    if (publisher !== 'Publisher Unknown') draft.publisher ??= publisher;
    if (!/\d/.test(draft.year ?? '')) draft.year = /[(c ](\d{4})[).]/.exec(publication)?.[1];
    draft.pages ??= /(\d+) pages/.exec(publication)?.[1];
    draft.callNumber ??= takeExtra(draft, 'Dewey Decimal');
  },
};

const STORYGRAPH: Program = {
  format: 'storygraph',
  marks: ['isbnuid', 'readstatus'],
  targets: { contributors: 'contributor' },
  commas: 'between',
};

const CALIBRE: Program = {
  format: 'calibre',
  marks: ['authorsort', 'title'],
  scope: 'calibre',
  // prettier-ignore
  targets: {
    uuid: 'sourceId', comments: 'description', id: 'ignore', authorsort: 'authorsFiledAs',
    titlesort: 'ignore', cover: 'ignore', size: 'ignore', libraryname: 'ignore',
  },
  mend(draft) {
    draft.authors = draft.authors
      .flatMap((names) => names.split(' & '))
      .filter((name) => !/^(?:Unknown|Unbekannt|Inconnu\(e\))$/.test(name));
    // Every book has the number 1, in a series or not.
    if (!draft.series) draft.seriesNumber = undefined;
    draft.isbn.push(
      ...(/\bisbn:([\dX-]+)/i.exec(draft.extra.get('identifiers') ?? '')?.slice(1) ?? []),
    );
    draft.description &&= withoutMarkup(draft.description);
  },
};

const LIBIB: Program = {
  format: 'libib',
  marks: ['eanisbn13', 'upcisbn10'],
  // prettier-ignore
  targets: {
    eanisbn13: 'isbn', upcisbn10: 'isbn', length: 'pages', group: 'series', firstname: 'ignore',
    lastname: 'ignore',
  },
  commas: 'between',
};

/** Our own export, whose values are taken as they stand. */
export const DUSTJACKET: Program = {
  marks: ['dustjacketid'],
  scope: 'dustjacket',
  targets: {
    dustjacketid: 'sourceId',
    dustjacketversion: 'stamp',
    barcode: 'barcode',
    copycallnumber: 'copyCallNumber',
    ...Object.fromEntries(LATER_FIELDS.map((field) => [field.toLowerCase(), field])),
  },
};

const PROGRAMS = [
  DUSTJACKET,
  GOODREADS,
  LIBRARYTHING,
  STORYGRAPH,
  CALIBRE,
  LIBIB,
  ...LIBRARY_SYSTEMS,
  ...READING_APPS,
];

export function programOf(header: string[]): Program {
  const keys = new Set(header.map(nameKey));
  return PROGRAMS.find(({ marks }) => marks.every((mark) => keys.has(mark))) ?? { marks: [] };
}

/** The names of the columns, if the rows are those of a program that writes no header. */
export function namesOfHeadless(rows: string[][]): string[] | undefined {
  const isOf = ({ headless }: Program) =>
    rows.filter((cells) => headless?.fits(cells)).length > rows.length / 2;
  return PROGRAMS.find(isOf)?.headless?.names;
}

/** "Plume (1992), 864 pages" and "New York : Plume, c1992." both name Plume. */
function publisherIn(publication: string): string | undefined {
  const catalogued = /^[^:(]+ ?: (.+?)(?: ?[:;] |,? \[?[cp©]?\d{4}|$)/.exec(publication)?.[1];
  if (catalogued && !/Edition:/.test(publication)) return catalogued;
  return publication.split(/ ?\(\d{4}\)|,? ?Edition:|,? ?\d+ pages|, \[?c?\d{4}/)[0] || undefined;
}

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: ' ',
  '#39': "'",
};

function withoutMarkup(html: string): string {
  if (!/<\/(?:p|div)>|<br/i.test(html)) return html;
  return html
    .replace(/<br[^<>]*>|<\/(?:p|div|li|h\d)>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .replace(/\n{3,}/g, '\n\n');
}
