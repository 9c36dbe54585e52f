import { field, marcOfBook } from '../../exchange/writing/marc.js';
import { formatXmlRecord, MARCXML_NAMESPACE } from '../../formats/marc/marcxml.js';
import { inTagOrder } from '../../formats/marc/record.js';
import { schemaLocation } from '../../formats/xml-elements.js';
import type { RecordFormat } from './record.js';

const SCHEMA = 'http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd';
const ROOT = { xmlns: MARCXML_NAMESPACE, ...schemaLocation(MARCXML_NAMESPACE, SCHEMA) };

export const MARCXML: RecordFormat = {
  namespace: MARCXML_NAMESPACE,
  schema: SCHEMA,

  write({ book, fields, address }) {
    const record = marcOfBook({ ...book, copies: [], changedBy: null }, fields, null);
    // The indicators say: by HTTP, and about the book rather than the book itself.
    record.fields.push(field('856', '42', { u: address }));
    return formatXmlRecord(inTagOrder(record), ROOT);
  },
};
