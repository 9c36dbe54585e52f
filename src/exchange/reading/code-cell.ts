import { asciiDigits } from '../../base/text/digits.js';
import { readProductCode } from '../../base/text/product-code.js';

const WHOLE_NUMBER = /^(\d+)(?:[.,]0{1,2})?$/;

/** The EAN, UPC or ISSN in a cell, with the zero that a spreadsheet took from a UPC put back. */
export function readCodeCell(cell: string): string | undefined {
  const [first = ''] = asciiDigits(cell).split(/;|, /);
  const digits = WHOLE_NUMBER.exec(first)?.[1];
  // One rounded number in ten has a check digit that agrees.
  if (digits?.endsWith('000000')) return undefined;
  const reading = readProductCode(digits?.length === 11 ? `0${digits}` : (digits ?? first));
  return reading.ok ? reading.code : undefined;
}
