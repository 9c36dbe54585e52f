import { isIssn } from '../../base/text/product-code.js';
import { creditOf } from '../../catalogue/fields/credits.js';
import { element, schemaLocation, textElement } from '../../formats/xml-elements.js';
import type { PublicRecord, RecordFormat } from './record.js';

const ELEMENTS_NAMESPACE = 'http://purl.org/dc/elements/1.1/';

/** From the DCMI Type Vocabulary. A library's own kind has none. */
// prettier-ignore
const TYPES = new Map(Object.entries({
  book: 'Text', magazine: 'Text', audiobook: 'Sound', music: 'Sound', film: 'MovingImage',
  game: 'PhysicalObject', equipment: 'PhysicalObject',
}));

function elementsOf({ book, address }: PublicRecord): string[] {
  const { isbn, code, year, series, seriesNumber } = book;
  const hasRole = (name: string): boolean => Boolean(creditOf(book, name).role);
  const values = {
    title: [book.subtitle ? `${book.title}: ${book.subtitle}` : book.title],
    creator: book.authors.filter((name) => !hasRole(name)),
    contributor: book.authors.filter(hasRole),
    subject: book.tags,
    description: [book.description],
    publisher: [book.publisher],
    date: [year === null ? null : (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0')],
    type: [TYPES.get(book.kind)],
    identifier: [address, isbn && `urn:isbn:${isbn}`, isIssn(code) ? `urn:issn:${code}` : code],
    language: [book.language],
    relation: [series && seriesNumber ? `${series} ; ${seriesNumber}` : series],
  };
  return Object.entries(values).flatMap(([name, texts]) =>
    texts.map((text) => textElement(`dc:${name}`, text)),
  );
}

/** Each protocol puts the same elements in a root of its own. */
function dublinCore(prefix: string, namespace: string, schema: string): RecordFormat {
  const root = {
    [`xmlns:${prefix}`]: namespace,
    'xmlns:dc': ELEMENTS_NAMESPACE,
    ...schemaLocation(namespace, schema),
  };
  return { namespace, schema, write: (one) => element(`${prefix}:dc`, elementsOf(one), root) };
}

export const OAI_DC = dublinCore(
  'oai_dc',
  'http://www.openarchives.org/OAI/2.0/oai_dc/',
  'http://www.openarchives.org/OAI/2.0/oai_dc.xsd',
);

export const SRU_DC = dublinCore(
  'srw_dc',
  'info:srw/schema/1/dc-schema',
  'http://www.loc.gov/standards/sru/recordSchemas/dc-schema.xsd',
);
