import type { Language } from '../../base/languages.js';
import { createFormat, type Format } from './format.js';
import { loadMessages, type Translator } from './translator.js';

/** The words of a language, and its way with dates and numbers. */
export interface Wording {
  t: Translator;
  format: Format;
}

/** Gives the function that finds a language's wording. Each is loaded when it is first needed. */
export function createWordings(timeZone: string): (language: Language) => Wording {
  const loaded: Partial<Record<Language, Wording>> = {};
  return (language) =>
    (loaded[language] ??= { t: loadMessages(language), format: createFormat(language, timeZone) });
}
