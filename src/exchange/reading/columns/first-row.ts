import type { Message } from '../../../base/errors.js';
import { cleanLine, firstCharacters } from '../../../base/text/clean.js';
import { hintsIn, isHeading } from '../header-names.js';
import { type Profile, profileOf } from './profile.js';
import { type Shape, SHAPES } from './shapes.js';

/** With less evidence than this, the librarian is asked to look. */
const CONVINCING = 1.5;

const NUMERIC: Shape[] = ['isbn', 'year', 'date', 'integer', 'code', 'callNumber'];
const LISTED: Shape[] = ['state', 'language', 'publisher', 'place', 'genre'];

/** Above 0 if a row looks like a header over the rows below it, and below 0 if like one of them. */
function headerEvidence(cells: string[], below: string[][]): number {
  const votes = cells.slice(0, 40).map((cell, i) => {
    const text = cell.slice(0, 200).trim();
    return text === '' ? 0 : vote(text, profileOf(below, i));
  });
  return votes.reduce((sum, one) => sum + one, 0);
}

export function isHeader(cells: string[], below: string[][]): boolean {
  // With no evidence, a lone column is a list of titles, and a table has a header.
  return (headerEvidence(cells, below) || cells.length - 1) > 0;
}

export function notesOnFirstRow(cells: string[], below: string[][], isTaken: boolean): Message[] {
  if (isTaken && cells.filter(isHeading).length > 1) return [];
  if (headerEvidence(cells, below) * (isTaken ? 1 : -1) >= CONVINCING) return [];
  const row = firstCharacters(cleanLine(cells.filter(Boolean).join(', ')), 60);
  return [{ key: isTaken ? 'exchange.doubt.header' : 'exchange.doubt.noHeader', values: { row } }];
}

function vote(text: string, column: Profile): number {
  if (column.values.includes(text)) return -2;
  if (isHeading(text)) return 2;
  const hasDigit = /\p{Nd}/u.test(text);
  const isNumber = hasDigit && !/\p{L}/u.test(text);
  if (column.filled === 0) return isNumber ? -2 : 0;

  const has = (shape: Shape) => column.share(shape) >= 0.6;
  if (column.share('readsAsText') < 0.3 || NUMERIC.some(has)) {
    return isNumber || NUMERIC.some((shape) => SHAPES[shape](text)) ? -2 : 2;
  }
  if (isNumber) return -1;
  const listed = LISTED.find(has);
  if (listed) return SHAPES[listed](text) ? -1.5 : 0.5;
  if (hintsIn(text).length > 0 && !SHAPES.titleWords(text)) return 0.75;

  const isLowerCase = (value: string) => /^\p{Ll}/u.test(value);
  if (isLowerCase(text) && !column.values.some(isLowerCase)) return 1.5;
  if (column.share('name') >= 0.55) return SHAPES.name(text) >= 0.6 ? -1.5 : 1.5;
  if (text.length > 30) return -1;
  return column.values.length >= 10 && column.distinct < 0.3 ? 0.5 : 0;
}
