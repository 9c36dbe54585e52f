import { asciiDigits } from '../../base/text/digits.js';

const LAST_YEAR = 2999;
const NO_DATE = /^(?:0+|010[01]-\d\d-.*|0000-.*|\[?[ns]\.? ?d\.?\]?|o\. ?j\.)$/i;
const PLAIN_YEAR = /^([-−]?\d{1,4})(?:[.,]0{1,2})?$/;
const BEFORE_COMMON_ERA = /(\d{1,4}) ?(?:B\.? ?C|v\. ?Chr|av\. ?J|a\. ?C)|公元前(\d{1,4})/i;

/** The year in a year or date of any usual spelling: null for "no date", undefined if unreadable. */
export function readYear(typed: string): number | null | undefined {
  const text = asciiDigits(typed.slice(0, 100))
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
