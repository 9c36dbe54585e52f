import { expect, test } from 'vitest';
import { createFormat } from './format.js';
import { createTranslator, loadMessages } from './translator.js';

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

test('a message that a language lacks is given in English, with its plurals', () => {
  const korean = createTranslator('ko', new Map([['books.saved', '']]));
  expect(korean('books.count', { count: 1 })).toBe('1 book');
  expect(korean('books.saved', { title: 'Emma' })).toBe('“Emma” is saved.');
  expect([korean.has('books.count'), korean.has('books.nothing')]).toEqual([true, false]);
});

test('in Arabic every text is set apart, but not a number, a link, or the choice of a case', () => {
  const source = '{a} {b} {c} {n, plural, other {# {kind, select, film {فيلم} other {{kind}}}}}';
  const arabic = createTranslator('ar', new Map([['key', source]]));
  const values = { a: 'Emma (2)', b: '12', c: 'http://library.test/', n: 1200 };
  const start = `${apart('Emma (2)')} 12 http://library.test/ 1,200`;
  expect(arabic('key', { ...values, kind: 'film' })).toBe(`${start} فيلم`);
  expect(arabic('key', { ...values, kind: 'LP' })).toBe(`${start} ${apart('LP')}`);
});

test('a key that no language has is a fault that names it', () => {
  expect(() => t('books.nothing')).toThrow('books.nothing');
});
