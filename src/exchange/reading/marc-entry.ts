import { encodingNotes } from '../../formats/encoding.js';
import type { Message } from '../../base/errors.js';
import { isCodePage } from '../../formats/marc/charset.js';
import { type Found, isUnimarc, type MarcRecord, showRecord } from '../../formats/marc/record.js';
import { decodedAgain, withOriginalScript, withoutSortMarks } from '../../formats/marc/tidy.js';
import type { Draft } from './draft.js';
import type { Entry, Failure, ReadOptions } from './entry.js';
import { draftOfMarc, isOwnRecord } from './marc-draft.js';
import { claimExtras } from './own-values.js';
import { toEntry } from './record.js';
import { draftOfUnimarc } from './unimarc-draft.js';
import { warning } from './values.js';

/** A record of either kind. What our own export holds was typed by a librarian, and stays. */
export function draftOfRecord(record: MarcRecord): Draft {
  if (isOwnRecord(record)) return draftOfMarc(record);
  const tidy = withOriginalScript(withoutSortMarks(record));
  return isUnimarc(tidy) ? draftOfUnimarc(tidy) : draftOfMarc(tidy);
}

export function entryOfMarc({ record, line, raw, codePage }: Found, options: ReadOptions): Entry {
  if (!record) return refuse('brokenMarc', line, raw);
  const shown = showRecord(record);
  const hasTitle = record.fields.some(({ tag }) => tag === '245');
  if (!hasTitle && /[u-z]/.test(record.leader.charAt(6))) {
    return refuse('notBibliographic', line, shown);
  }

  const damaged = /\S{0,20}\ufffd\S{0,20}/.exec(shown.includes('\ufffd') ? shown : '')?.[0];
  const warnings = damaged ? [warning('unknownCharacter', damaged)] : [];
  if (codePage) warnings.push(warning('recordEncoding', codePage));
  const mended = isOwnRecord(record) ? record : decodedAgain(record);
  if (mended !== record) warnings.push(warning('encodedTwice'));
  const draft = claimExtras(draftOfRecord(mended), options.ownFields);
  return toEntry(draft, { line, cells: [shown], warnings }, options);
}

/** As for a spreadsheet, less the advice to save it as CSV. */
export function marcEncodingNotes(guessed: string): Message[] {
  const notes = isCodePage(guessed) ? encodingNotes(guessed) : [];
  return notes.map((note) => ({ ...note, key: 'exchange.note.marcEncoding' }));
}

function refuse(cause: string, line: number, shown: string): Failure {
  return { ok: false, line, cells: [shown], problem: { key: `exchange.refused.${cause}` } };
}
