import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { withKeys } from '../matching/keys.js';

const recordOf = async (tags: string) => (await readBooks(`Title,Tags\nTides,${tags}`)).records[0];

test.each([
  ['بحر، سفر', ['بحر', 'سفر']],
  ['بحر، سفر؛ تاريخ', ['بحر، سفر', 'تاريخ']],
])('the tags %s are parted at Arabic marks, as at Latin ones', async (cell, tags) => {
  expect((await recordOf(cell)).details.tags).toEqual(tags);
});

test('such a row keeps the fingerprint that 0.1.0 stored', async () => {
  expect(withKeys(await recordOf('بحر، سفر')).fingerprint).toBe(2674055358936675);
});
