import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, startServer } from '../../test/support/command.js';
import { testFolder } from '../../test/support/folders.js';

test('a first start makes the database, prints a setup link that works, and stops on SIGTERM', async () => {
  const DATA_DIR = testFolder();
  const server = await startServer({ DATA_DIR }, /code=\S+\n/);
  const page = await fetch(/http\S+code=\S+/.exec(server.output())![0]);
  const second = await runCommand(['serve'], { DATA_DIR, PORT: new URL(server.url).port });

  expect(await server.stop()).toBe(0);
  expect(await page.text()).toContain('Set up your library');
  expect(second).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Another program has this PORT'),
  });
});

test('a wrong call or setting exits with 2, and says what is wrong in a line', async () => {
  const DATA_DIR = testFolder();
  expect(await runCommand(['shelve'], { DATA_DIR })).toMatchObject({ code: 2, stdout: '' });
  expect(await runCommand(['migrate'], { DATA_DIR, PORT: 'x' })).toEqual({
    code: 2,
    stdout: '',
    stderr: 'PORT must be a whole number from 0 to 65535.\n',
  });
});

test('decorate gives static pages the library’s layout, with its stylesheet beside them', async () => {
  const DATA_DIR = testFolder({
    'in/club/rules.html': '<title>Rules</title>Be kind',
    'in/a.txt': 'a',
  });
  const result = await runCommand(['decorate', 'in', 'out'], { DATA_DIR });
  expect(result).toEqual({ code: 0, stdout: 'Decorated: 1. Copied: 1. Failed: 0.\n', stderr: '' });

  const html = readFileSync(join(DATA_DIR, 'out/club/rules.html'), 'utf8');
  expect(html).toContain('<title>Rules · Dustjacket</title>');
  expect(html).toContain('href="../assets/site.css"');
  expect(existsSync(join(DATA_DIR, 'out/assets/site.css'))).toBe(true);
});

test('decorate uses the decorators that it is given, and reports a page that it cannot do', async () => {
  const DATA_DIR = testFolder({
    'in/a.html': 'Hello',
    'in/b.html': '<meta name="decorator" content="lost">',
    'own/main.eta': '<main><%~ it.page.body %></main>',
  });
  const result = await runCommand(['decorate', 'in', 'out', '--decorators', 'own'], { DATA_DIR });

  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/lost.*b\.html/) });
  expect(readFileSync(join(DATA_DIR, 'out/a.html'), 'utf8')).toBe('<main>Hello</main>');
});
