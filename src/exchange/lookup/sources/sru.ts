import { SECOND } from '../../../base/clock.js';
import { isSameIsbn, spellingsOf } from '../../../base/text/scanned-isbn.js';
import { createMarcXmlReader } from '../../../formats/marc/marcxml.js';
import { fieldsOf, isUnimarc, textOf, type MarcRecord } from '../../../formats/marc/record.js';
import { entryOfMarc } from '../../reading/marc-entry.js';
import type { Choices } from '../choices/schema.js';
import { ServiceFailure } from './download.js';
import type { Source } from './source.js';

const ANSWER = /<(?:\w+:)?searchRetrieveResponse[\s>]/;
const DIAGNOSTIC = /<(?:\w+:)?diagnostic[\s>]/;

/** A library's catalogue, asked for MARC 21 or UNIMARC records in XML. It has no covers. */
export function sru({ sruUrl, sruIndex, sruSchema }: Choices): Source {
  return {
    gapMs: SECOND,

    question(isbn) {
      const url = new URL(sruUrl ?? '');
      const clauses = spellingsOf(isbn).map((one) => clauseOf(sruIndex ?? 'bath.isbn', one));
      const query = {
        version: url.searchParams.get('version') ?? '1.1',
        operation: 'searchRetrieve',
        query: clauses.join(' or '),
        recordSchema: sruSchema ?? 'marcxml',
        recordPacking: 'xml',
        startRecord: '1',
        maximumRecords: '10',
      };
      for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
      return url;
    },

    read(answer, isbn) {
      if (!ANSWER.test(answer)) throw new ServiceFailure('garbled');
      const records = recordsIn(answer);
      // SRU reports an unknown index or schema with status 200.
      if (records.length === 0 && DIAGNOSTIC.test(answer)) throw new ServiceFailure('badQuery');

      const record = records.find((one) => hasIsbn(one, isbn));
      const entry = entryOfMarc({ record, line: 0, raw: '' }, {});
      // The call number says where the book stands in that library.
      return entry.ok ? { details: { ...entry.details, callNumber: null, extra: {} } } : undefined;
    },
  };
}

/** The BnF's indexes are searched with a named relation. */
function clauseOf(index: string, isbn: string): string {
  return /^bib\.(?:fuzzy)?isbn$/i.test(index) ? `${index} all "${isbn}"` : `${index}=${isbn}`;
}

function recordsIn(xml: string): MarcRecord[] {
  const records: MarcRecord[] = [];
  const reader = createMarcXmlReader((record) => records.push(record));
  reader.write(xml.trimStart());
  reader.end();
  return records;
}

/** A record has an ISBN for each binding. */
function hasIsbn(record: MarcRecord, isbn: string): boolean {
  const fields = isUnimarc(record) ? fieldsOf(record, '010', '073') : fieldsOf(record, '020');
  return fields.some((field) => isSameIsbn(textOf(field, 'a'), isbn));
}
