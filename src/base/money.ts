// Money is a whole number of the currency's smallest unit: 1250 is €12.50, and also ¥1250.
import { LANGUAGES } from './languages.js';
import { plainNumber } from './text/digits.js';

export interface Currency {
  /** As in ISO 4217. */
  code: string;
  /** Its decimal places. They are stored, since a later Node may count them differently. */
  digits: number;
}

/** Sums of a great many such amounts are still safe integers. */
export const LARGEST_AMOUNT = 2_000_000_000;

export function currencyOf(code: string): Currency {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency: code });
  return { code, digits: format.resolvedOptions().maximumFractionDigits ?? 2 };
}

/** As a field holds it, and `readAmount` reads it: "12.50". */
export function amountText(amount: number, { digits }: Currency): string {
  return (amount / 10 ** digits).toFixed(digits);
}

type Problem = 'unreadable' | 'ambiguous' | 'tooExact' | 'tooLarge' | 'otherCurrency';
export type AmountReading = { ok: true; amount: number } | { ok: false; problem: Problem };

const WITH_UNIT =
  /^(?:([\p{L}\p{Sc}]+)(?:\.? )?)?(\d[\d.,' ]*?|[.,]\d+)(?:[.,]-)? ?([\p{L}\p{Sc}]*)\.?$/u;
/** In threes, or as in India. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:\d{2,3}\1)*\d{3}$/;
/** These have decimal places, but a book costs thousands. */
// prettier-ignore
const IN_THOUSANDS = [
  'ARS', 'COP', 'CRC', 'HUF', 'IDR', 'INR', 'KES', 'KZT', 'LKR', 'NGN', 'PKR', 'TZS', 'UZS',
];

const problem = (name: Problem): AmountReading => ({ ok: false, problem: name });

/** As people type it: "12.5", "12,50 €", "EUR 1.200,00", "12,-". */
export function readAmount(typed: string, currency: Currency): AmountReading {
  const text = plainNumber(typed).trim();
  // Arabic signs have points within them, as ر.س. has.
  const plain = text.replace(/(?<=\p{sc=Arabic})(?<=\p{L})\./gu, '').replace(/[٬’]/g, "'");
  const [, before = '', number, after = ''] = WITH_UNIT.exec(plain) ?? [];
  // In "Rs.5" the point may end the sign, or begin the decimals.
  if (!number || /^\p{L}+\.\d/u.test(plain)) return problem('unreadable');
  const units = [before, after].filter(Boolean);
  if (!units.every((unit) => isUnitOf(unit, currency))) {
    return problem(/\p{Sc}|^[A-Z]{3}$/u.test(units[0] ?? '') ? 'otherCurrency' : 'unreadable');
  }

  const isWhole = /^\d+$/.test(number) || GROUPED.test(number);
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(number) ?? [];
  const isDecimal = mark && !whole.includes(mark) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  // 7.990 may be thousands, or 7.99 and a slip. With three decimal places, it is how we write them.
  const isBoth =
    isWhole && isDecimal && currency.digits > 0 && !IN_THOUSANDS.includes(currency.code);
  if (isBoth && (mark === ',' || currency.digits < 3)) return problem('ambiguous');
  if (isWhole && !isBoth) return amountOf(number, '', currency);
  return isDecimal ? amountOf(whole, fraction, currency) : problem('unreadable');
}

function amountOf(whole: string, fraction: string, { digits }: Currency): AmountReading {
  if (/[1-9]/.test(fraction.slice(digits))) return problem('tooExact');
  const amount = Number(whole.replace(/\D/g, '') + fraction.padEnd(digits, '0').slice(0, digits));
  return amount > LARGEST_AMOUNT ? problem('tooLarge') : { ok: true, amount };
}

const signs = new Map<string, Set<string>>();

function isUnitOf(unit: string, { code }: Currency): boolean {
  const known = signs.get(code) ?? new Set(LANGUAGES.flatMap((locale) => signsIn(locale, code)));
  signs.set(code, known);
  return known.has(unit.toLowerCase());
}

function signsIn(locale: string, currency: string): string[] {
  const names = (['code', 'symbol', 'narrowSymbol', 'name'] as const).map((currencyDisplay) => {
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay });
    return format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
  });
  const spoken =
    { CNY: ['元'], JPY: ['円'], KRW: ['원'], CHF: ['Fr'], BRL: ['real', 'reais'] }[currency] ?? [];
  return [...names, ...spoken].map((name) => plainNumber(name).replaceAll('.', '').toLowerCase());
}

/** The message for what `readAmount` refused. */
export function amountProblem(
  { problem: name }: { problem: Problem },
  currency: Currency,
): { key: string; values: { code: string; example: string } } {
  const example = amountText(12.5 * 10 ** currency.digits, currency);
  return { key: `money.${name}`, values: { code: currency.code, example } };
}
