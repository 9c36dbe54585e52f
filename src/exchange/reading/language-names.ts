import { fold } from '../../base/text/fold.js';
import { LANGUAGES } from './words/languages.js';

/** The names that `Intl` does not give. */
const OTHER_NAMES = { castellano: 'es', castella: 'es', castelhano: 'es' };
const MOST_READ = 'en de fr es it pt nl ru pl cs ar zh ja ko la el he tr'.split(' ');

let tagsByName: Map<string, string> | undefined;

/** A much-read language, as any of those that we have headings in calls it: "anglès", "영어". */
export function languageNamed(name: string): string | undefined {
  tagsByName ??= new Map([
    ...Object.keys(LANGUAGES).flatMap((locale) => {
      const names = new Intl.DisplayNames(locale, { type: 'language' });
      return MOST_READ.map((tag) => [fold(names.of(tag) ?? tag), tag] as const);
    }),
    ...Object.entries(OTHER_NAMES),
  ]);
  return tagsByName.get(fold(name.trim()));
}
