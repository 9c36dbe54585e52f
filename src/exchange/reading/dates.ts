import { fold } from '../../base/text/fold.js';
import { plainDigits } from './digits.js';

const LAST_YEAR = 2999;
const NO_DATE = /^(?:0+|010[01]-\d\d-.*|0000-.*|\[?[ns]\.? ?d\.?\]?|o\. ?j\.)$/i;
const PLAIN_YEAR = /^([-−]?\d{1,4})(?:[.,]0{1,2})?$/;
const BEFORE_COMMON_ERA = /(\d{1,4}) ?(?:B\.? ?C|v\. ?Chr|av\. ?J|a\. ?C)|公元前(\d{1,4})/i;

/** The year in a year or date of any usual spelling: null for "no date", undefined if unreadable. */
export function readYear(typed: string): number | null | undefined {
  const text = plainDigits(typed.slice(0, 100))
    .normalize('NFKC')
    .replace(/^([12])[,.' ](\d{3})(?:[.,]0+)?$/, '$1$2');
  if (NO_DATE.test(text)) return null;
  const plain = PLAIN_YEAR.exec(text)?.[1];
  if (plain) return atMostLastYear(Number(plain.replace('−', '-')));

  const ancient = BEFORE_COMMON_ERA.exec(text);
  if (ancient) return -Number(ancient[1] ?? ancient[2]);
  const year =
    /(?<!\d)[12]\d{3}(?!\d)/.exec(text) ??
    /^[12]\d{3}(?=(?:0\d|1[0-2])(?:[0-3]\d)?(?:T|$))/.exec(text) ??
    /^0\d{3}(?=-\d\d-)|(?<=^(?:c|ca|AD)\.? ?)\d{3}$|^\d{1,3}(?= ?(?:AD|CE)$)/.exec(text);
  if (!year) return undefined;
  // Calibre shows midnight in Greenwich as the evening before, for those west of it.
  const isNextYearInUtc =
    /^\d{4}-12-31T.*-\d\d:\d\d$/.test(text) && new Date(text).getUTCMonth() === 0;
  return Number(year[0]) + (isNextYearInUtc ? 1 : 0);
}

function atMostLastYear(year: number): number | undefined {
  return year <= LAST_YEAR ? year : undefined;
}

export type DayOrder = 'dayFirst' | 'monthFirst';
export type DayReading = { day: string } | { problem: 'ambiguous' | 'unreadable' };

/** A spreadsheet's count of days, for the years 2009 to 2064. */
const SERIAL_DAY = /^[45]\d{4}(?:[.,]\d+)?$/;
const YEAR_FIRST = /^\[?(\d{4}) ?[-/.年]? ?(\d\d?) ?[-/.月]? ?(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/;

/** The order that a date such as 25/03/2026 proves. */
export function dayOrderOf(text: string): DayOrder | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(plainDigits(text.trim())) ?? [];
  if (Number(second) > 12) return 'monthFirst';
  return Number(first) > 12 || separator === '.' ? 'dayFirst' : undefined;
}

/** A day as 'YYYY-MM-DD'. For 03/04/2026 it needs the `order` that the other dates have shown. */
export function readDay(typed: string, order?: DayOrder): DayReading {
  const text = plainDigits(typed.slice(0, 100)).normalize('NFKC');
  if (SERIAL_DAY.test(text)) {
    return { day: new Date(Date.UTC(1899, 11, 30 + parseInt(text))).toISOString().slice(0, 10) };
  }
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dayOf(iso[1], iso[2], iso[3]);

  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) {
    const [day, namedYear] = text.match(/\d+/g) ?? [];
    return dayOf(namedYear, monthNamedIn(text), day);
  }
  const known = dayOrderOf(text) ?? order;
  if (!known && Number(first) !== Number(second)) return { problem: 'ambiguous' };
  return known === 'monthFirst' ? dayOf(year, first, second) : dayOf(year, second, first);
}

function dayOf(year = '', month = '', date = ''): DayReading {
  const day = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  const time = Date.parse(`${day}T00:00Z`);
  const exists =
    year.length > 1 && !Number.isNaN(time) && new Date(time).toISOString().startsWith(day);
  return exists ? { day } : { problem: 'unreadable' };
}

let monthNames: string[] | undefined;

function monthNamedIn(text: string): string | undefined {
  monthNames ??= ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'].flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => fold(format.format(Date.UTC(2001, month))));
  });
  // The last word, since "mar" in "mar. 5 mai" is a Tuesday.
  const word = fold(text)
    .match(/[a-z]{3,}/g)
    ?.at(-1);
  const index = word ? monthNames.findIndex((name) => name.startsWith(word)) : -1;
  return index < 0 ? undefined : String((index % 12) + 1);
}
