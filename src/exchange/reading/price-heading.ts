import { memoize } from '../../base/memoize.js';
import { currencyOf, readAmount, type Currency } from '../../base/money.js';
import { keysIn, nameKey } from './header-names.js';
import { CURRENCY_HEADINGS, PRICE_HEADINGS } from './words/prices.js';

interface PriceHeading {
  /** The lower, the better. None if it does not speak of a price. */
  rank: number | undefined;
  /** The currency that it names, if that is not the library's. */
  otherUnit: string | undefined;
}

const RANKS = new Map(
  PRICE_HEADINGS.flatMap((list, rank) => keysIn(list).map((key) => [key, rank] as const)),
);
const OF_CURRENCIES = new Set(keysIn(CURRENCY_HEADINGS));
const CODES = new Set(Intl.supportedValuesOf('currency'));
const NAMES = new Intl.DisplayNames('en', { type: 'currency' });
const WORDS = /[A-Z]{0,2}\p{Sc}|[\p{L}\p{M}\p{N}]+/gu;
const SPOKEN = /\p{Sc}|^(?:euros?|dollars?|pounds?|元|円|원)$/iu;

export const namesCurrencies: (heading: string) => boolean = memoize((heading) =>
  OF_CURRENCIES.has(nameKey(heading)),
);

/** For a library with no currency, to which any sign or code in the heading is alike. */
export const namesPrices: (heading: string) => boolean = memoize(
  (heading) => readHeading(heading, currencyOf('EUR')).rank !== undefined,
);

/** Whether a sign, a code or a name is this currency's: "€", "eur", "Rupiah", "US Dollars". */
export function isNameOf(unit: string, currency: Currency): boolean {
  if (/^[\p{L}\p{Sc}]+\.?$/u.test(unit) && readAmount(`1 ${unit}`, currency).ok) return true;
  const name = ` ${NAMES.of(currency.code)}`.toLowerCase();
  return name.endsWith(` ${unit.toLowerCase().replace(/s$/, '')}`);
}

/** Reads headings such as "Price", "Preis in €" and our own export's "price_EUR". */
export const priceHeadingsIn: (currency: Currency) => (heading: string) => PriceHeading = memoize(
  (currency) => memoize((heading) => readHeading(heading, currency)),
  10,
);

function readHeading(heading: string, currency: Currency): PriceHeading {
  const words: string[] = heading.slice(0, 80).normalize('NFKC').match(WORDS) ?? [];
  const units = words.filter(
    (word) => SPOKEN.test(word) || CODES.has(word.toUpperCase()) || isNameOf(word, currency),
  );
  const others = words.filter((word) => !units.includes(word) && !/^(?:in|en)$/i.test(word));
  return {
    rank: RANKS.get(nameKey(others.join(''))),
    otherUnit: units.find((unit) => !isNameOf(unit, currency)),
  };
}
