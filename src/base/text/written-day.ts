// Days as people and their spreadsheets write them.
import { asciiDigits } from './digits.js';
import { fold } from './fold.js';

export type DayOrder = 'dayFirst' | 'monthFirst' | 'yearFirst';
export type DayReading = { day: string } | { problem: 'ambiguous' | 'unreadable' };

/** A spreadsheet's count of days, for the years 2009 to 2064. */
const SERIAL_DAY = /^[45]\d{4}(?:[.,]\d+)?$/;
// Not 2027-12, nor the school year 2026/27.
const YEAR_FIRST = /^\[?(\d{4})(?:[-/.年년 ]{1,3}(\d\d?)[-/.月월 ]{1,3}(\d\d?)|(\d\d)(\d\d))(?!\d)/;
// In Korean and Chinese, the word for year shows that even two digits are one.
const SHORT_YEAR_FIRST = /^(\d\d) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?)(?!\d)/;
const SHORT_DAY = /^(\d\d)[-/.] ?(\d\d?)[-/.] ?(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/;

/** The order that a date such as 25/03/2026 proves. */
export function dayOrderOf(text: string): DayOrder | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(asciiDigits(text.trim())) ?? [];
  if (Number(second) > 12) return 'monthFirst';
  return Number(first) > 12 || separator === '.' ? 'dayFirst' : undefined;
}

/** Under a Korean heading, 27.06.30 is in 2027. Chinese tells less: Hong Kong puts the day first. */
export function dayOrderUnder(heading = ''): DayOrder | undefined {
  return /\p{sc=Hangul}/u.test(heading) ? 'yearFirst' : undefined;
}

/** A day as 'YYYY-MM-DD'. For 03/04/2026 it needs the `order` that the other dates have shown. */
export function readDay(typed: string, order?: DayOrder): DayReading {
  const text = asciiDigits(typed.slice(0, 100)).normalize('NFKC');
  if (SERIAL_DAY.test(text)) {
    return { day: new Date(Date.UTC(1899, 11, 30 + parseInt(text))).toISOString().slice(0, 10) };
  }
  const short = order === 'yearFirst' ? SHORT_DAY.exec(text) : null;
  const iso = YEAR_FIRST.exec(text) ?? SHORT_YEAR_FIRST.exec(text) ?? short;
  if (iso) return dayOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]);

  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) {
    const [day, namedYear] = text.match(/\d+/g) ?? [];
    return dayOf(namedYear, monthNamedIn(text), day);
  }
  const known = dayOrderOf(text) ?? (order === 'yearFirst' ? undefined : order);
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
