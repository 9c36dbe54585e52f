// The months and seasons by which issues are named.

// prettier-ignore
const LOCALES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'sv', 'da', 'pl', 'cs', 'tr', 'id', 'ru', 'de-AT'];
const SEASONS = [
  'spring summer autumn winter',
  'spring summer fall winter',
  'frühling sommer herbst winter',
  'frühjahr sommer herbst winter',
  'primavera verano otoño invierno',
  'printemps été automne hiver',
];

function monthsIn(locale: string, month: 'long' | 'short'): string[] {
  const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, i) =>
    format.format(Date.UTC(2000, i)).toLowerCase().replace('.', ''),
  );
}

/** Each a year's names in order, in small letters. Where two share a name, `language` decides. */
export function cyclesFor(language: string | null): string[][] {
  const own = language?.replace(/-.*/, '');
  const locales = LOCALES.toSorted((a, b) => Number(b === own) - Number(a === own));
  const seasons = SEASONS.map((names) => names.split(' '));
  return [
    ...locales.map((locale) => monthsIn(locale, 'long')),
    // Other languages' short names are too like ordinary words.
    ...locales.slice(0, 2).map((locale) => monthsIn(locale, 'short')),
    ...(own === 'de' ? seasons.slice(2, 4) : []),
    ...seasons,
  ];
}
