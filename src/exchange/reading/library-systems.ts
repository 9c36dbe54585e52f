import { uninvertName } from '../../base/text/authors.js';
import type { CellOf, Program } from './program.js';
import { stateNamed } from './states.js';

/** SLiMS writes a list as "<one><two>". */
const itemsOf = (text: string) => text.replace(/^<|>$/g, '').split('><');
const asList = (text: string): string => `${itemsOf(text).join(';')};`;

/** Indonesian catalogues write "SANTOSO, Budi.". */
const asTyped = (name: string) =>
  name
    .replace(/(?<=\p{L}{3})\.$/u, '')
    .replace(
      /^(\p{Lu})(\p{Lu}+)(?=, .*\p{Ll})/u,
      (_, first: string, rest: string) => first + rest.toLowerCase(),
    );

const SLIMS_BOOKS: Program = {
  name: 'SLiMS',
  marks: ['gmdname', 'isbnissn'],
  headless: {
    // prettier-ignore
    names: [
      'title', 'gmd_name', 'edition', 'isbn_issn', 'publisher_name', 'publish_year', 'collation',
      'series_title', 'call_number', 'language_name', 'place_name', 'classification', 'notes',
      'image', 'sor', 'authors', 'topics', 'item_code',
    ],
    fits: (cells) => cells.length <= 18 && cells.slice(15).some((cell) => /^<.*>$/s.test(cell)),
  },
  // prettier-ignore
  targets: {
    collation: 'pages', languagename: 'language', placename: 'extra', classification: 'extra',
    notes: 'description', image: 'ignore', itemcode: 'barcode',
  },
  cells: {
    authors: (text) => itemsOf(text).map(asTyped).join('; '),
    topics: asList,
    itemcode: asList,
    languagename: (text) => (text === 'Indonesia' ? 'id' : text),
  },
  commas: 'within',
};

const SLIMS_COPIES: Program = {
  name: 'SLiMS',
  marks: ['itemcode', 'colltypename'],
  headless: {
    // prettier-ignore
    names: [
      'item_code', 'call_number', 'coll_type_name', 'inventory_code', 'received_date',
      'supplier_name', 'order_no', 'location_name', 'order_date', 'item_status_name', 'site',
      'source', 'invoice', 'price', 'price_currency', 'invoice_date', 'input_date', 'last_update',
      'title',
    ],
    fits: (cells) =>
      cells.length === 19 &&
      /^\d{4}-\d\d-\d\d \d\d:/.test(cells[16] ?? '') &&
      /^\d?$/.test(cells[11] ?? ''),
  },
  // prettier-ignore
  targets: {
    itemcode: 'barcode', inventorycode: 'extra', locationname: 'place', itemstatusname: 'state',
    inputdate: 'ignore', lastupdate: 'ignore',
  },
};

/** Koha has a column for each state, with a number or the library's own word for it. */
function kohaState(columns: Record<'withdrawn' | 'lost' | 'reference', string>) {
  const isSet = (text: string) =>
    !/^0?$|^not (?:lost|withdrawn)$/i.test(text) && stateNamed(text) !== 'available';
  return (_: string, cellOf: CellOf) =>
    Object.entries(columns).find(([, key]) => isSet(cellOf(key)))?.[0] ?? 'available';
}

/** Its item search puts the author behind the title, whose closing slash is the only mark between. */
const KOHA_SEARCH: Program = {
  name: 'Koha',
  marks: ['homelibrary', 'loststatus', 'barcode'],
  // prettier-ignore
  targets: {
    shelvinglocation: 'place', homelibrary: 'extra', inventorynumber: 'extra', loststatus: 'state',
    checkouts: 'ignore',
  },
  cells: {
    loststatus: kohaState({
      withdrawn: 'withdrawnstatus',
      lost: 'loststatus',
      reference: 'notforloanstatus',
    }),
    shelvinglocation: (text, cellOf) => text || cellOf('homelibrary'),
  },
  mend(draft) {
    const [title, author] = draft.title?.split(/ \/(?: |$)/, 2) ?? [];
    if (author === undefined || draft.authors.length > 0) return;
    draft.title = title;
    if (author) draft.authors.push(uninvertName(author.replace(/(?<=\p{L}{2})[.,]$/u, '')));
  },
};

/** A report of the `items` table, joined with `biblio`. */
const KOHA_REPORT: Program = {
  name: 'Koha',
  marks: ['itemcallnumber', 'itemlost', 'barcode'],
  targets: { itemlost: 'state', itemnotesnonpublic: 'ignore' },
  cells: {
    itemlost: kohaState({ withdrawn: 'withdrawn', lost: 'itemlost', reference: 'notforloan' }),
    title: (text) => text.replace(/ [/:]$/, ''),
  },
  commas: 'within',
};

/** The list of overdue loans, or a report of `issues`. Its books are in the catalogue already. */
const kohaLoans = (due: string, borrower: string): Program => ({
  name: 'Koha',
  marks: ['barcode', 'issuedate', due, borrower],
  targets: { barcode: 'barcode', issuedate: 'lent', [due]: 'due', [borrower]: 'borrower' },
  others: 'ignore',
  cells: { surname: (text, cellOf) => `${cellOf('firstname')} ${text}` },
});

const LIBRARIKA_COPIES: Program = {
  name: 'Librarika',
  marks: ['accessionno', 'copyno', 'title', 'id'],
  // Its id is the copy's, where that of the list of titles is the book's.
  targets: { id: 'extra', copyno: 'ignore', location: 'place', branch: 'extra' },
};

const LIBRARIKA_BOOKS: Program = {
  name: 'Librarika',
  marks: ['authors', 'isbn13', 'category', 'callno', 'type'],
  targets: { place: 'extra' },
};

const OPENLIBRY: Program = {
  name: 'OpenLibry',
  marks: ['mediennummer', 'ausleihstatus', 'anzahlverlangerungen'],
  targets: {
    erzeugtam: 'ignore',
    updateam: 'ignore',
    anzahlverlangerungen: 'ignore',
    bild: 'ignore',
  },
  cells: { ausleihstatus: (text) => (text === 'presentation' ? 'reference' : text) },
};

export const LIBRARY_SYSTEMS = [
  SLIMS_BOOKS,
  SLIMS_COPIES,
  ...['duedate', 'datedue'].flatMap((due) => [
    kohaLoans(due, 'surname'),
    kohaLoans(due, 'cardnumber'),
  ]),
  KOHA_SEARCH,
  KOHA_REPORT,
  LIBRARIKA_COPIES,
  LIBRARIKA_BOOKS,
  OPENLIBRY,
];
