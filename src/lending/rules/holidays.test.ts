import { expect, test } from 'vitest';
import { LANGUAGES } from '../../base/languages.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { readHolidays } from './holidays.js';

const CHRISTMAS = [{ from: '2026-12-21', to: '2027-01-03', name: '' }];

test.each(LANGUAGES)('the example in the hint in %s is read as a range', (language) => {
  const [example] = /2026-12-21.*2027-01-03/.exec(
    loadMessages(language)('lending.rules.hints.holidays'),
  );
  expect(readHolidays(example)).toEqual(CHRISTMAS);
});

test('a range is read in Arabic digits', () => {
  expect(readHolidays('٢٠٢٦-١٢-٢١ إلى ٢٠٢٧-٠١-٠٣')).toEqual(CHRISTMAS);
});
