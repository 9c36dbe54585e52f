import { MINUTE, type Instant } from '../../base/clock.js';
import { directionOf, localeOf, type Language } from '../../base/languages.js';
import { memoize } from '../../base/memoize.js';
import type { Currency } from '../../base/money.js';
import { isolated } from '../../base/text/direction.js';

export interface Format {
  number(value: number): string;
  /** Of the currency's smallest unit: "€12.50" */
  money(amount: number, currency: Currency): string;
  /** "Ann Lee, Bo Ek and Tom Reed" */
  list(items: string[]): string;
  /** For a narrow column: "Ann Lee, Bo Ek, …" */
  brief(items: string[], most?: number): string;
  /** A calendar day given as YYYY-MM-DD: "3 April 2026" */
  day(day: string): string;
  /** The day of an instant in the library's zone. */
  date(instant: Instant): string;
  dateTime(instant: Instant): string;
  language(tag: string): string;
}

export function createFormat(language: Language, timeZone: string): Format {
  const locale = localeOf(language);
  const direction = directionOf(language);
  const apart = (item: string) => isolated(item, direction);
  const numbers = new Intl.NumberFormat(locale);
  const lists = new Intl.ListFormat(locale);
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone });
  const times = new Intl.DateTimeFormat(locale, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone,
  });
  const languages = new Intl.DisplayNames(locale, { type: 'language' });

  // Intl takes microseconds for each answer, and pages ask for the same ones again and again.
  const dateOfMinute = memoize((minute: number) => dates.format(minute * MINUTE));

  const moneyFormats = new Map<string, Intl.NumberFormat>();

  function money(amount: number, { code, digits }: Currency): string {
    const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    const format =
      moneyFormats.get(code) ??
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency: code,
        currencyDisplay: 'narrowSymbol',
        ...places,
      });
    moneyFormats.set(code, format);
    // Or a negated nothing would show as -0.
    return format.format(amount / 10 ** digits || 0);
  }

  function nameOf(tag: string): string {
    try {
      return languages.of(tag) ?? tag;
    } catch {
      // An edit by SQL can store anything.
      return tag;
    }
  }

  return {
    number: memoize((value) => numbers.format(value)),
    money,
    list: (items) => (items.length < 2 ? items.join() : lists.format(items.map(apart))),
    brief(items, most = Infinity) {
      if (items.length < 2) return items[0] ?? '';
      return (items.length > most ? [...items.slice(0, most), '…'] : items).join(', ');
    },
    day: memoize((day) => days.format(new Date(`${day}T00:00Z`))),
    date: (instant) => dateOfMinute(Math.floor(instant / MINUTE)),
    dateTime: (instant) => times.format(instant),
    language: memoize(nameOf),
  };
}

/** For days and hours that are in the library's zone already, so are written as if they were UTC. */
export function periodWriter(
  language: Language,
  style: Intl.DateTimeFormatOptions,
): (period: string) => string {
  const format = new Intl.DateTimeFormat(localeOf(language), { ...style, timeZone: 'UTC' });
  return (period) => format.format(new Date(period.replace(/ (.+)/, 'T$1Z')));
}
