/** Each has a folder in `messages/`, and is named in its own words. */
export const LANGUAGE_NAMES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  id: 'Bahasa Indonesia',
  it: 'Italiano',
  pt: 'Português',
  ar: 'العربية',
  ko: '한국어',
  zh: '简体中文',
} as const;
export type Language = keyof typeof LANGUAGE_NAMES;
export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as [Language, ...Language[]];

export const directionOf = (language: Language): 'ltr' | 'rtl' =>
  language === 'ar' ? 'rtl' : 'ltr';

// The English messages are British. Arabic's digits would differ between versions of Node.
const LOCALES: Partial<Record<Language, string>> = { en: 'en-GB', ar: 'ar-u-nu-latn' };

/** For Intl. */
export const localeOf = (language: Language): string => LOCALES[language] ?? language;

export function toLanguage(code: unknown): Language | undefined {
  return LANGUAGES.find((language) => language === code);
}

/** The one of ours that an Accept-Language header likes best. */
export function browserLanguage(header = ''): Language | undefined {
  let best: Language | undefined;
  let bestWeight = 0;
  for (const wish of header.split(',', 32)) {
    const language = toLanguage(/[a-z]+/i.exec(wish)?.[0].toLowerCase());
    const weight = Number(/;\s*q=([\d.]+)/i.exec(wish)?.[1] ?? 1);
    if (language && weight > bestWeight) [best, bestWeight] = [language, weight];
  }
  return best;
}
