import { setImmediate } from 'node:timers/promises';
import { Invalid, type Message } from '../../base/errors.js';
import { decode, hasStrays } from '../decode.js';
import { detectEncoding } from '../encoding.js';
import { dataRows, findHeading, type Heading, mendRow, SAMPLE_ROWS, tidyRows } from '../header.js';
import { FILE_LIMITS, type OnProgress, type Row, type Sheet, type SheetOptions } from '../sheet.js';
import type { FileSource } from '../source.js';
import { createCsvParser } from './parser.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** A file of one column is not split at all: its commas are text. */
const NO_SEPARATOR = '\uffff';
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n])/i;

interface SeparatorTrial extends Heading {
  separator: string;
  /** How many of the first rows have as many cells as the header. */
  evenRows: number;
}

export async function readCsv(source: FileSource, options: SheetOptions): Promise<Sheet> {
  const encoding = options.encoding ?? (await detectEncoding(source));
  const start = await readStart(decode(source.chunks(), encoding));
  if (isBinary(start)) throw new Invalid('sheets.notText');

  const declared = SEPARATOR_LINE.exec(start)?.[1];
  const trials: SeparatorTrial[] = [];
  for (const separator of declared ? [declared] : SEPARATORS) {
    trials.push(trySeparator(start.replace(SEPARATOR_LINE, ''), separator, options));
    // A preview runs on the main thread, so yield to the event loop.
    await setImmediate();
  }
  const best = trials.reduce((a, b) => (isBetter(b, a) ? b : a));
  if (trials.some(({ header }) => header.length === 0)) throw new Invalid('sheets.empty');
  const separator = best.header.length > 1 ? best.separator : NO_SEPARATOR;

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Row[]> {
    const parser = createCsvParser(separator);
    let isDamaged = false;
    const finish = (parsed: Row[]) => {
      if (isDamaged) parsed.forEach(mendRow);
      const rows = dataRows(tidyRows(parsed), best);
      if (best.headerLine !== null) rows.forEach((row) => checkWidth(row, best.header.length));
      return rows;
    };
    for await (const text of decode(source.chunks(onProgress), encoding)) {
      isDamaged ||= hasStrays(text);
      yield finish(parser.write(text));
    }
    yield finish(parser.end());
  }

  const isGuess = !options.encoding && !encoding.startsWith('utf-');
  const notes: Message[] = isGuess ? [{ key: 'sheets.note.encoding', values: { encoding } }] : [];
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

function trySeparator(start: string, separator: string, options: SheetOptions): SeparatorTrial {
  const parser = createCsvParser(separator);
  const parsed = [...parser.write(start), ...parser.end()];
  const widths = new Map(parsed.map((row) => [row.line, row.cells.length]));
  const sample = tidyRows(parsed).slice(0, SAMPLE_ROWS);
  sample.forEach(mendRow);

  const heading = findHeading(sample, options);
  const width = widths.get(heading.headerLine ?? heading.firstLine) ?? 0;
  const even = sample.filter((row) => width > 1 && widths.get(row.line) === width);
  // A header may end in columns without names.
  const header = heading.header.length > 0 ? padded(heading.header, width, sample) : [];
  return { ...heading, header, separator, evenRows: even.length };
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
