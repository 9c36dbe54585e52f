import { SECOND } from '../../../base/clock.js';
import { isSameIsbn, spellingsOf } from '../../../base/text/scanned-isbn.js';
import { createMarcXmlReader, formatXmlRecord } from '../../../formats/marc/marcxml.js';
import { textOf, type MarcRecord } from '../../../formats/marc/record.js';
import { readMarcXml } from '../../reading/marc-file.js';
import type { Choices } from '../choices/schema.js';
import { ServiceFailure } from './download.js';
import type { Source } from './source.js';

const ANSWER = /<(?:\w+:)?searchRetrieveResponse[\s>]/;
const DIAGNOSTIC = /<(?:\w+:)?diagnostic[\s>]/;

/** A library's catalogue, asked for MARC 21 records in XML. It has no covers. */
export function sru({ sruUrl, sruIndex, sruSchema }: Choices): Source {
  return {
    gapMs: SECOND,

    question(isbn) {
      const url = new URL(sruUrl ?? '');
      const clauses = spellingsOf(isbn).map((one) => `${sruIndex ?? 'bath.isbn'}=${one}`);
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
      const [book] = record ? readMarcXml(formatXmlRecord(record)) : [];
      // The call number says where the book stands in that library.
      return book && { details: { ...book, callNumber: null, extra: {} } };
    },
  };
}

function recordsIn(xml: string): MarcRecord[] {
  const records: MarcRecord[] = [];
  const reader = createMarcXmlReader((record) => records.push(record));
  reader.write(xml.trimStart());
  reader.end();
  return records;
}

/** A record has an ISBN for each binding. */
function hasIsbn({ fields }: MarcRecord, isbn: string): boolean {
  return fields.some((field) => field.tag === '020' && isSameIsbn(textOf(field, 'a'), isbn));
}
