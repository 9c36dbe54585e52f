import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { isTranslated, missingIn } from '../../../scripts/messages/missing.js';
import { testFolder } from '../../../test/support/folders.js';
import { LANGUAGES } from '../../base/languages.js';
import { readCatalogue } from './translator.js';

const english = readCatalogue('en');

/** Each as "file: key". Read as text, since JSON.parse would hide a repeated key. */
function keysOf(language: string): string[] {
  return readdirSync(`messages/${language}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => {
      const text = readFileSync(`messages/${language}/${file}`, 'utf8');
      return [...text.matchAll(/^\s*"([^"]+)":/gm)].map(([, key]) => `${file}: ${key}`);
    });
}

function without(items: string[], others: string[]) {
  const unwanted = new Set(others);
  return items.filter((one) => !unwanted.has(one));
}

const flatten = (parts) =>
  parts.flatMap((part) => [
    part,
    ...Object.values(part.options ?? {}).flatMap(({ value }) => flatten(value)),
  ]);

function partsOf(message: string, language: string) {
  return flatten(new IntlMessageFormat(message, language, undefined, { ignoreTag: true }).getAst());
}

const LITERAL = 0;

/** The names of a message's values, and the cases of each `select`. */
function argumentsOf(message: string, language: string): string[] {
  const names = partsOf(message, language)
    .filter((part) => part.type !== LITERAL && part.value)
    .flatMap(({ value, options = {}, pluralType }) => [
      value,
      ...(pluralType ? [] : Object.keys(options).map((name) => `${value}=${name}`)),
    ]);
  return [...new Set(names)].sort();
}

test('each folder of messages is a language that can be chosen', () => {
  expect(readdirSync('messages').sort()).toEqual([...LANGUAGES].sort());
});

test('what a language lacks is listed by file, but not what only the command line prints', () => {
  const root = testFolder({
    'en/a.json': '{"a.one": "One", "a.two": "Two", "a.empty": "Empty", "a.cli.done": "Done"}',
    'en/b.json': '{"b.one": "One"}',
    'fr/a.json': '{"a.one": "Un", "a.empty": ""}',
  });
  expect(missingIn('fr', root)).toEqual([
    {
      file: join(root, 'fr/a.json'),
      messages: [
        ['a.two', 'Two'],
        ['a.empty', 'Empty'],
      ],
    },
    { file: join(root, 'fr/b.json'), messages: [['b.one', 'One']] },
  ]);
});

describe.each(LANGUAGES)('%s', (language) => {
  const messages = [...readCatalogue(language)];

  test('no key stands twice', () => {
    expect(keysOf(language)).toHaveLength(messages.length);
  });

  test('no message has a straight apostrophe, which ICU takes for a quote', () => {
    expect(messages.filter(([, message]) => message.includes("'"))).toEqual([]);
  });

  test('each plural has only forms that the language has', () => {
    const strays = messages.filter(([, message]) =>
      partsOf(message, language).some(({ pluralType: type, options }) => {
        if (!type) return false;
        const forms = new Intl.PluralRules(language, { type }).resolvedOptions().pluralCategories;
        return without(Object.keys(options), forms).some((form) => !form.startsWith('='));
      }),
    );
    expect(strays).toEqual([]);
  });
});

describe.each(LANGUAGES.filter((language) => language !== 'en'))('%s', (language) => {
  test('each of its keys is in the same file in English', () => {
    expect(without(keysOf(language), keysOf('en').filter(isTranslated))).toEqual([]);
  });

  test('each message takes the same values as in English', () => {
    for (const [key, message] of readCatalogue(language)) {
      const wanted = argumentsOf(english.get(key) ?? '', 'en');
      expect.soft(argumentsOf(message, language), key).toEqual(wanted);
    }
  });
});
