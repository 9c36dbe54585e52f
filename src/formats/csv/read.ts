import { setImmediate } from 'node:timers/promises';
import { Invalid } from '../../base/errors.js';
import { uncoloured } from '../colour-codes.js';
import { decode, hasStrays } from '../decode.js';
import { detectEncoding, encodingNotes } from '../encoding.js';
import { dataRows, type Heading, mendRow, SAMPLE_ROWS, tidyRows } from '../header.js';
import { FILE_LIMITS, type OnProgress, type Row, type Sheet, type SheetOptions } from '../sheet.js';
import type { FileSource } from '../source.js';
import { findWholeHeading, headingNotes } from '../two-line-header.js';
import { createCsvParser } from './parser.js';
import { unwrapIfCertain, unwrapRow } from './quoted-rows.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** A file of one column is not split at all: its commas are text. */
const NO_SEPARATOR = '\uffff';
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n])/i;

interface Dialect {
  separator: string;
  /** Every row, the header too, is one quoted cell. */
  isWrapped: boolean;
  /** 0 after a `sep=` line, which a spreadsheet does not show. */
  startLine: number;
}

interface SeparatorTrial extends Heading, Dialect {
  /** How many of the first rows have as many cells as the header. */
  evenRows: number;
}

export async function readCsv(source: FileSource, options: SheetOptions): Promise<Sheet> {
  const encoding = options.encoding ?? (await detectEncoding(source));
  const read = (onProgress?: OnProgress) => uncoloured(decode(source.chunks(onProgress), encoding));
  const start = await readStart(read());
  if (isBinary(start)) throw new Invalid('sheets.notText');

  const best = await findDialect(start, options);
  const separator = best.header.length > 1 ? best.separator : NO_SEPARATOR;

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Row[]> {
    const parser = createCsvParser(separator, best.startLine);
    let isDamaged = false;
    const finish = (parsed: Row[]) => {
      if (isDamaged) parsed.forEach(mendRow);
      for (const row of parsed) {
        if (best.isWrapped) unwrapRow(row, separator);
        else unwrapIfCertain(row, separator, best.header.length);
      }
      const rows = dataRows(tidyRows(parsed), best);
      if (best.headerLine !== null) rows.forEach((row) => checkWidth(row, best.header.length));
      return rows;
    };
    for await (const text of read(onProgress)) {
      isDamaged ||= hasStrays(text);
      yield finish(parser.write(text));
    }
    yield finish(parser.end());
  }

  const notes = [...(options.encoding ? [] : encodingNotes(encoding)), ...headingNotes(best)];
  const { header, headerLine } = best;
  const format = separator === '\t' ? 'tsv' : 'csv';
  return { format, encoding, worksheets: [], worksheet: null, header, headerLine, notes, batches };
}

/** Enough text to hold the header, or to show that the first row never ends. */
async function readStart(pieces: AsyncIterable<string>): Promise<string> {
  let start = '';
  for await (const piece of pieces) {
    start += piece;
    const lines = start.split(/[\r\n]+/, SAMPLE_ROWS + 1).length;
    if (lines > SAMPLE_ROWS || start.length > FILE_LIMITS.record) break;
  }
  return start;
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 4096).replace(/\0+$/, '');
  return (start.match(/(?![\t-\r])\p{Cc}/gu)?.length ?? 0) > Math.max(3, start.length / 50);
}

async function findDialect(start: string, options: SheetOptions): Promise<SeparatorTrial> {
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  const text = start.replace(SEPARATOR_LINE, '');

  async function bestTrial(isWrapped: boolean): Promise<SeparatorTrial> {
    const trials: SeparatorTrial[] = [];
    for (const separator of declared ? [declared] : SEPARATORS) {
      trials.push(tryDialect(text, { separator, isWrapped, startLine: declared ? 0 : 1 }, options));
      // A preview runs on the main thread, so yield to the event loop.
      await setImmediate();
    }
    if (trials.some(({ header }) => header.length === 0)) throw new Invalid('sheets.empty');
    return trials.reduce((a, b) => (isBetter(b, a) ? b : a));
  }

  const plain = await bestTrial(false);
  if (plain.header.length > 1) return plain;
  const wrapped = await bestTrial(true);
  return wrapped.knownNames > 1 ? wrapped : plain;
}

function tryDialect(start: string, dialect: Dialect, options: SheetOptions): SeparatorTrial {
  const parser = createCsvParser(dialect.separator, dialect.startLine);
  const parsed = [...parser.write(start), ...parser.end()];
  if (dialect.isWrapped) parsed.forEach((row) => unwrapRow(row, dialect.separator));
  const widths = new Map(parsed.map((row) => [row.line, row.cells.length]));
  const sample = tidyRows(parsed).slice(0, SAMPLE_ROWS);
  sample.forEach(mendRow);

  const heading = findWholeHeading(sample, options);
  const width = widths.get(heading.headerLine ?? heading.firstLine) ?? 0;
  const even = sample.filter((row) => width > 1 && widths.get(row.line) === width);
  // A header may end in columns without names.
  const header = heading.header.length > 0 ? padded(heading.header, width, sample) : [];
  return { ...heading, ...dialect, header, evenRows: even.length };
}

function padded(header: string[], width: number, sample: Row[]): string[] {
  const used = Math.min(width, Math.max(...sample.map((row) => row.cells.length)));
  const length = Math.max(header.length, used, Math.min(width, 2));
  return Array.from({ length }, (_, i) => header[i] ?? '');
}

function isBetter(a: SeparatorTrial, b: SeparatorTrial): boolean {
  const lead =
    a.knownNames - b.knownNames || a.evenRows - b.evenRows || a.header.length - b.header.length;
  return lead > 0;
}

function checkWidth(row: Row, columns: number): void {
  if (row.cells.length <= columns) return;
  const values = { cells: row.cells.length, columns };
  (row.warnings ??= []).push({ key: 'sheets.row.tooManyCells', values });
}
