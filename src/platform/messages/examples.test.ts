// What a language shows must also be read back when someone types it.
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../base/languages.js';
import { readNames } from '../../base/text/authors.js';
import { CREDIT_ROLES, roleNamed } from '../../base/text/authors/roles.js';
import { readLanguage } from '../../base/text/language.js';
import { createFormat } from './format.js';
import { loadMessages } from './translator.js';

describe.each(LANGUAGES)('%s', (language) => {
  const t = loadMessages(language);

  test('each role is read from its name', () => {
    const roles = ['author', ...CREDIT_ROLES];
    expect(roles.map((role) => roleNamed(t(`books.roles.${role}`)))).toEqual(roles);
  });

  test('the example in the hint for authors gives a translator', () => {
    const [role] = /[(（][^()（）]+[)）](?!.*[(（])/.exec(t('books.hints.authors'));
    expect(readNames(`Bo Ek ${role}`).credits).toEqual([{ name: 'Bo Ek', role: 'translator' }]);
  });

  test('each of our languages is read from its name', () => {
    const format = createFormat(language, 'UTC');
    expect(LANGUAGES.map((code) => readLanguage(format.language(code)))).toEqual(LANGUAGES);
  });
});
