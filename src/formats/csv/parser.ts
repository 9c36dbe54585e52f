import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS, type Row } from '../sheet.js';

// CSV libraries either stop at a quotation mark out of place, or let it swallow the rows that
// follow. Hand-made and unquoted files are full of them, so here such a mark harms only its cell.

interface ParsedCell {
  text: string;
  /** Where the separator or line end after it is. */
  end: number;
  isUnclosed?: boolean;
}

export interface CsvParser {
  /** Gives the rows that this piece of text completes, empty ones included. */
  write(piece: string): Row[];
  end(): Row[];
}

export function createCsvParser(separator: string, firstLine = 1): CsvParser {
  const code = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lineEnd = /[\r\n]|$/g;
  const fieldEnd = new RegExp(`[${code}\\r\\n]|$`, 'g');
  const closingQuote = new RegExp(`" *(?=[${code}\\r\\n]|$)`, 'y');
  let text = '';
  let line = firstLine;

  function find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  }

  function endOfClosingQuote(at: number): number | undefined {
    closingQuote.lastIndex = at;
    return closingQuote.test(text) ? closingQuote.lastIndex : undefined;
  }

  function readField(start: number, isLast: boolean): ParsedCell {
    let open = start;
    while (text[open] === ' ') open++;
    if (text[open] !== '"') return readPlain(start);

    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0 && !isLast) return { text: '', end: text.length };
    const end = close < 0 ? undefined : endOfClosingQuote(close);
    if (end === undefined) return readMisquoted(open);
    return { text: text.slice(open + 1, close).replaceAll('""', '"'), end };
  }

  function readPlain(start: number): ParsedCell {
    const end = find(fieldEnd, start);
    return { text: text.slice(start, end), end };
  }

  /** `"Hi," she said` is plain text, and `"The "Best", Ever"` is quoted without doubling. */
  function readMisquoted(open: number): ParsedCell {
    const plain = readPlain(open);
    const isBalanced = plain.text.split('"').length % 2 === 1;
    if (isBalanced && !plain.text.endsWith('"')) return plain;

    const rest = text.slice(open, find(lineEnd, open));
    let marks = 0;
    for (const { index } of rest.matchAll(/(?<!\\)"/g)) {
      const end = ++marks % 2 === 0 ? endOfClosingQuote(open + index) : undefined;
      if (end !== undefined) return { text: rest.slice(1, index).replaceAll('\\"', '"'), end };
      if (marks > 20) break;
    }
    return { ...plain, isUnclosed: !isBalanced };
  }

  function readRow(start: number, isLast: boolean): { row: Row; end: number } {
    let end = find(lineEnd, start);
    const plain = text.slice(start, end);
    if (!plain.includes('"') || (end === text.length && !isLast)) {
      return { row: { line, cells: plain.split(separator) }, end };
    }
    const row: Row = { line, cells: [] };
    end = start - 1;
    do {
      const field = readField(end + 1, isLast);
      if (field.isUnclosed) row.warnings = [{ key: 'sheets.row.unclosedQuote' }];
      end = field.end;
      if (row.cells.push(field.text) > 20 * FILE_LIMITS.columns) {
        throw new TooLarge('sheets.tooManyColumns', { line, limit: FILE_LIMITS.columns });
      }
    } while (text[end] === separator);
    return { row, end };
  }

  function parse(isLast: boolean): Row[] {
    const rows: Row[] = [];
    let start = 0;
    while (start < text.length) {
      const { row, end } = readRow(start, isLast);
      if (end - start > FILE_LIMITS.record) throw new TooLarge('sheets.rowTooLong', { line });
      // A carriage return at the very end may have its line feed in the next piece.
      if (!isLast && end >= text.length - 1) break;
      rows.push(row);
      line++;
      start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    }
    text = text.slice(start);
    return rows;
  }

  return {
    write(piece) {
      text += piece;
      return parse(false);
    },
    end: () => parse(true),
  };
}
