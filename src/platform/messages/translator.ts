import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MessageValues } from '../../base/errors.js';
import { directionOf, type Language } from '../../base/languages.js';
import { memoize } from '../../base/memoize.js';
import { shipped } from '../../base/shipped.js';
import { compileMessage } from './message-format.js';

export interface Translator {
  /** Gives plain text, which a template escapes like any other. */
  (key: string, values?: MessageValues): string;
  has(key: string): boolean;
  locale: Language;
  direction: 'ltr' | 'rtl';
}

const loaded: Partial<Record<Language, Translator>> = {};

/** The message catalogue of a language: every file under `messages/LOCALE`, in ICU syntax. */
export function loadMessages(locale: Language = 'en'): Translator {
  return (loaded[locale] ??= createTranslator(locale));
}

/** English stands in for a message that `sources` lack, with its own rules for plurals. */
export function createTranslator(locale: Language, sources = readCatalogue(locale)): Translator {
  const english = locale === 'en' ? undefined : loadMessages('en');
  const compiled = memoize((key: string) => {
    const source = sources.get(key);
    if (source) return compileMessage(source, locale);
    if (english) return (values?: MessageValues) => english(key, values);
    throw new Error(`The message catalogue has no "${key}"`);
  }, Infinity);

  const translate = (key: string, values?: MessageValues): string => compiled(key)(values);
  const has = (key: string): boolean => sources.has(key) || english?.has(key) === true;
  return Object.assign(translate, { locale, direction: directionOf(locale), has });
}

export function readCatalogue(locale: Language): Map<string, string> {
  const folder = shipped(join('messages', locale));
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')) as Record<string, string>)
    .flatMap((messages) => Object.entries(messages));
  return new Map(entries);
}
