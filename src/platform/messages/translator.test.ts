import { expect, test } from 'vitest';
import { createFormat } from './format.js';
import { loadMessages } from './translator.js';

const t = loadMessages();
const apart = (text) => `\u2068${text}\u2069`;

test.each(['ألف ليلة وليلة (2)', '1948: שנה אחת!', 'Learn עברית'])(
  'the title %s is set apart from the sentence around it',
  (title) => {
    expect(t('books.saved', { title })).toBe(`“${apart(title)}” is saved.`);
  },
);

test.each(['Emma', '红楼梦', 'Война и мир', '<b>{title}</b>'])(
  'the title %s is left alone',
  (title) => {
    expect(t('books.saved', { title })).toBe(`“${title}” is saved.`);
  },
);

test('no mark touches a link in the letter to a right-to-left name', () => {
  const entries = t('recovery.mail.entry', { screenName: 'דנה', link: 'http://library.test/a' });
  const text = t('recovery.mail.text', { library: 'Elm', count: 1, entries });
  expect(text).toContain('\nhttp://library.test/a\n');
});

test('right-to-left names keep their order in a list', () => {
  const names = createFormat('de', 'UTC').list(['דנה', 'יעל', 'Ann']);
  expect(names).toBe(`${apart('דנה')}, ${apart('יעל')} und Ann`);
});

test('a message that a language lacks is given in English', () => {
  expect(loadMessages('de')('exchange.cli.dryRun')).toBe(t('exchange.cli.dryRun'));
});

test('a key that no language has is a fault that names it', () => {
  expect(() => t('books.nothing')).toThrow('books.nothing');
});
