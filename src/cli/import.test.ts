import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../../test/support/command.js';
import { testFolder } from '../../test/support/folders.js';

function newLibrary() {
  const DATA_DIR = testFolder();
  writeFileSync(join(DATA_DIR, 'books.csv'), 'what;who\nTides;Ann Lee\n;Bo Ek\nTides;Ann Lee\n');
  return {
    run: (line, input = '') => runCommand(line.split(' '), { DATA_DIR }, input),
    read: (name) => readFileSync(join(DATA_DIR, name), 'utf8'),
  };
}

test('a file is mapped, imported, exported and undone', async () => {
  const { run, read } = newLibrary();
  const result = await run(
    'import books.csv --json --map what=title --map 2=authors --refused refused.csv',
  );
  expect([result.code, JSON.parse(result.stdout)]).toEqual([
    1,
    {
      format: 'csv',
      read: 3,
      added: 1,
      updated: 1,
      skipped: 0,
      failed: 1,
      problems: [{ line: 3, message: expect.stringContaining('no title') }],
      program: null,
      columns: [
        { name: 'what', target: 'title', reason: 'choice' },
        { name: 'who', target: 'authors', reason: 'choice' },
      ],
      notes: [],
    },
  ]);
  expect(read('refused.csv')).toContain('Bo Ek');

  const again = await run('import books.csv --dry-run');
  expect(again.stdout).toContain('0 added, 0 updated, 2 skipped');
  expect(again.stderr).toContain('what → title (As chosen for an earlier file)');

  await run('export --output books.json');
  expect(JSON.parse(read('books.json'))).toMatchObject([
    { authors: ['Ann Lee'], copies: [{}, {}] },
  ]);
  expect((await run('import --undo 1')).code).toBe(0);
  expect(JSON.parse((await run('export --format json')).stdout)).toEqual([]);
}, 120_000);

test('a dry run reads standard input, and says that nothing changed', async () => {
  const { code, stdout, stderr } = await newLibrary().run('import - --dry-run', 'Title\nTides');
  expect([code, stdout]).toEqual([0, 'CSV: 1 read, 1 added, 0 updated, 0 skipped, 0 failed\n']);
  expect(stderr).toContain('nothing has changed');
}, 60_000);

test.each([
  ['import books.csv --map what=ignore', 1, '--map 1=title'],
  ['import missing.csv', 1, 'There is no file'],
  ['import books.csv --map what=colour', 2, 'COLUMN=FIELD'],
  ['import', 2, 'Name either a file'],
])(
  '`%s` ends with %i and says what to do',
  async (line, code, advice) => {
    expect(await newLibrary().run(line)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringContaining(advice),
    });
  },
  60_000,
);
