import { Invalid, TooLarge } from '../../base/errors.js';
import { FILE_LIMITS } from '../../formats/sheet.js';

export interface JsonItem {
  line: number;
  text: string;
}

// An array; LibraryThing's object of books by id; or an answer of our API. Else one object a line.
const OPENING = /^\s*(?:\[|\{(?=\s*"\d+"\s*:\s*\{)|\{[^[]{0,2000}?"(?:items|books)"\s*:\s*\[)/;
const KEY = /^"\d+"\s*:\s*/;

/** Cuts a list into its items as it is read, so that a file of any size needs little memory. */
export async function* jsonItems(pieces: AsyncIterable<string>): AsyncGenerator<JsonItem[]> {
  const marks = /[\\"{}[\],\n]/g;
  let opening: string | undefined;
  let text = '';
  let line = 1;
  let depth = 0;
  let isInString = false;
  let start = 0;
  let at = 0;

  /** The item that ends here, if more than space stands before. */
  function cut(end: number): JsonItem[] {
    const item = text.slice(start, end).trimStart();
    if (item.length > FILE_LIMITS.record) throw new TooLarge('sheets.recordTooLong', { line });
    start = at;
    return item ? [{ line: line - countLineEnds(item), text: item.replace(KEY, '') }] : [];
  }

  for await (const piece of pieces) {
    text = text.slice(start) + piece;
    at -= start;
    start = 0;
    if (opening === undefined) {
      opening = OPENING.exec(text)?.[0] ?? '';
      line += countLineEnds(opening);
      start = at = opening.length;
    }

    const items: JsonItem[] = [];
    marks.lastIndex = at;
    for (let match; (match = marks.exec(text)); marks.lastIndex = at) {
      const [mark] = match;
      at = match.index + (mark === '\\' ? 2 : 1);
      if (mark === '\n') line++;
      else if (mark === '"') isInString = !isInString;
      else if (isInString) continue;
      else if (mark === '{' || mark === '[') depth++;
      else if (mark === ',' && depth === 0) items.push(...cut(match.index));
      else if (mark === '}' || mark === ']') {
        if (depth === 0) {
          yield [...items, ...cut(match.index)];
          return;
        }
        if (--depth === 0) items.push(...cut(at));
      }
    }
    at = Math.max(at, text.length);
    if (text.length - start > FILE_LIMITS.record)
      throw new TooLarge('sheets.recordTooLong', { line });
    yield items;
  }
  if (opening || text.slice(start).trim()) throw new Invalid('exchange.jsonCutOff', { line });
}

function countLineEnds(text: string): number {
  return text.split('\n').length - 1;
}
