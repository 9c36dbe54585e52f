import type { Message, MessageValues } from '../../base/errors.js';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import { asciiDigits } from '../../base/text/digits.js';
import { readLanguage } from '../../base/text/language.js';
import { languageNamed } from './language-names.js';

const PLACEHOLDER = /^(?:[-–—?]+|#?n\/a|null|nan|none|unknown|undetermined|und|zxx|\\N)$/i;
const COUNT =
  /^(?:[ivxl]+[;,] ?|[x×] ?|ca\.? ?)?(\d{1,3}(?:[,.' ]\d{3})+|\d+)(?:[.,]0{1,2})?(?: ?\p{L}[^\d]*)?$/u;
const EXTENT =
  /(?<![\d.,])(\d{1,4}) ?(?:pp?|pages|p[aá]g\p{L}*|hlm|hal\p{L}*|s|seiten|str|стр?|с|页|頁|쪽)(?!\p{L})/iu;
const SERIES_IN_TITLE = /^(.+?) \(([^#]+?),? #(\d[\d.]*(?:[-–, ]+\d[\d.]*)*)(?:[;,] ?([^()]+))?\)$/;
const COPIES_IN_TITLE = / ?\( ?(\d{1,2}) ?(?:copies|exemplaires|exemplare|ejemplares) ?\)$/i;

export function warning(name: string, value = '', more?: MessageValues): Message {
  const shown = value.length > 60 ? `${firstCharacters(value, 60)}…` : value;
  return { key: `exchange.warning.${name}`, values: { value: cleanLine(shown), ...more } };
}

/** What people and programs write for "nothing". */
export function isPlaceholder(text: string): boolean {
  return text.length < 13 && PLACEHOLDER.test(text);
}

/** "352", "352.0", "1,024" or "xii, 352 pages". */
export function readCount(text: string): number | undefined {
  const plain = asciiDigits(text.slice(0, 100)).normalize('NFKC');
  const digits = COUNT.exec(plain)?.[1]?.replace(/\D/g, '');
  return digits && digits.length < 7 ? Number(digits) : undefined;
}

/** A count, or the pages in a catalogue's "xii, 214 p. : ill. ; 21 cm". */
export function readPageCount(text: string): number | undefined {
  const extent = EXTENT.exec(text.slice(0, 100))?.[1];
  return readCount(text) ?? (extent ? Number(extent) : undefined);
}

/** The first of "English, French". */
export function readFirstLanguage(text: string): string | null {
  return (
    readLanguage(text) ??
    text
      .split(/[,;|/(&]/, 5)
      .map(readLanguage)
      .find(Boolean) ??
    languageNamed(text) ??
    null
  );
}

export interface TitleParts {
  title: string;
  series: string;
  seriesNumber: string;
  otherSeries?: string;
}

/** Goodreads writes "Sea Glass (Harbour, #2)", and many lists are made from it. */
export function seriesInTitle(text: string): TitleParts | undefined {
  if (!text.endsWith(')') || !text.includes('#')) return undefined;
  const [, title, series, seriesNumber, otherSeries] = SERIES_IN_TITLE.exec(text) ?? [];
  if (!title || !series || !seriesNumber) return undefined;
  // In "Tides (Large Print) (Harbour, #2)" the first bracket is the title's.
  const end = series.lastIndexOf(') (');
  if (end < 0) return { title, series, seriesNumber, otherSeries };
  const longer = `${title} (${series.slice(0, end + 1)}`;
  return { title: longer, series: series.slice(end + 3), seriesNumber, otherSeries };
}

export function copiesInTitle(text: string): { title: string; copies: string } | undefined {
  const match = text.endsWith(')') ? COPIES_IN_TITLE.exec(text) : null;
  return match?.[1] && match.index > 0
    ? { title: text.slice(0, match.index), copies: match[1] }
    : undefined;
}
