import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { WrongSetting } from '../../base/errors.js';
import { DatabaseUnavailable } from './errors.js';
import { openDatabase } from './open.js';

test.each([
  'oracle://me:hunter2@db.invalid/books',
  'me:hunter2@db.invalid',
  'mysql://me:hunter2@db.invalid',
  'mysql://me:hunter2#x@db.invalid/books',
  'postgres://me:12/hunter2@db.invalid/books',
  'postgres://me:hunter2%@db.invalid/books',
  'sqlite:',
  'sqlite::memory:',
])('%s is a wrong setting, and is not repeated', async (url) => {
  const error = await openDatabase({ url }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(WrongSetting);
  expect(error.message).toMatch(/^DATABASE_URL must/);
  expect(error.message).not.toContain('hunter2');
});

test('a file that is no database is named, with the cause', async () => {
  const file = join(temporaryFolder(), 'books.csv');
  writeFileSync(file, 'title,author\n'.repeat(100));
  const opening = openDatabase({ url: `sqlite:${file}` });
  await expect(opening).rejects.toThrow(DatabaseUnavailable);
  await expect(opening).rejects.toThrow(`Cannot use the database ${file}: file is not a database.`);
});
