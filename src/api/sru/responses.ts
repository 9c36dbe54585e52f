import { element, textElement, textElements } from '../../formats/xml-elements.js';
import type { Diagnostic } from './diagnostics.js';
import type { Packing } from './schema.js';

const NAMESPACE = 'http://www.loc.gov/zing/srw/';
const DIAGNOSTIC_NAMESPACE = 'http://www.loc.gov/zing/srw/diagnostic/';

export type Operation = 'explain' | 'searchRetrieve' | 'scan';

interface SruRecord {
  schema: string;
  packing: Packing;
  xml: string;
  position?: number;
}

export function recordElement({ schema, packing, xml, position }: SruRecord): string {
  return element('zs:record', [
    textElement('zs:recordSchema', schema),
    textElement('zs:recordPacking', packing),
    packing === 'xml' ? element('zs:recordData', [xml]) : textElement('zs:recordData', xml),
    textElement('zs:recordPosition', position),
  ]);
}

export function resultElements(total: number, records: string[] = [], next?: number): string[] {
  return [
    textElement('zs:numberOfRecords', total),
    records.length > 0 ? element('zs:records', records) : '',
    textElement('zs:nextRecordPosition', next),
  ];
}

export function diagnosticsElement({ uri, details, message }: Diagnostic): string {
  const parts = textElements({ uri, details, message });
  return element('zs:diagnostics', [element('diagnostic', parts, { xmlns: DIAGNOSTIC_NAMESPACE })]);
}

export function response(operation: Operation, version: string, parts: string[]): string {
  const all = [textElement('zs:version', version), ...parts];
  return element(`zs:${operation}Response`, all, { 'xmlns:zs': NAMESPACE });
}
