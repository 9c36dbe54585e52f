import { expect, test } from 'vitest';
import { loadMessages } from '../../../platform/messages/translator.js';
import { LANGUAGES } from '../../languages.js';
import { CREDIT_ROLES, roleNamed } from './roles.js';

test.each(LANGUAGES)('each role is read back from its name in %s', (language) => {
  const t = loadMessages(language);
  const roles = ['author', ...CREDIT_ROLES];
  expect(roles.map((role) => roleNamed(t(`books.roles.${role}`)))).toEqual(roles);
});
