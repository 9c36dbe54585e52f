import { execFile } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { runCommand, startServer } from '../support/command.js';
import { testFolder } from '../support/folders.js';
import { PASSWORD } from '../support/people.js';

const npm = (cwd: string, words: string) =>
  promisify(execFile)(`npm ${words} --ignore-scripts --loglevel=error`, { cwd, shell: true });

const changeTimes = (folder: string) =>
  readdirSync(folder, { recursive: true }).map(
    (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
  );

test('the packed package, installed in an empty folder, imports a file, signs a user in and lends', async () => {
  const folder = testFolder({
    'package.json': '{}',
    'books.csv': 'Title;Author\nEmma;Austen, Jane\n',
  });
  const { stdout: tarball } = await npm(resolve('.'), `pack --pack-destination "${folder}"`);
  await npm(folder, `install --prefer-offline --no-audit ./${tarball.trim().split('\n').at(-1)}`);
  const installed = changeTimes(folder);

  const DATA_DIR = testFolder();
  const place = { program: join(folder, 'node_modules/.bin/dustjacket'), cwd: folder };
  await runCommand(
    ['user', 'add', 'ada', '--role', 'admin', '--password-stdin'],
    { DATA_DIR },
    PASSWORD,
    place,
  );
  expect(await runCommand(['import', 'books.csv'], { DATA_DIR }, '', place)).toMatchObject({
    code: 0,
  });

  const server = await startServer({ DATA_DIR }, undefined, place);
  try {
    const body = new URLSearchParams({ screenName: 'Ada', password: PASSWORD });
    const signIn = await fetch(`${server.url}/login`, { method: 'POST', body, redirect: 'manual' });
    const cookie = signIn.headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
    const page = await (await fetch(`${server.url}/books/1`, { headers: { cookie } })).text();
    expect(page).toContain('<title>Emma, by Jane Austen · Dustjacket</title>');
    expect(page).toContain('Sign out');
    const lent = await fetch(`${server.url}/api/v1/loans`, {
      method: 'POST',
      headers: { cookie, 'content-type': 'application/json' },
      body: JSON.stringify({ barcode: 'B000001', screenName: 'ada' }),
    });
    expect([lent.status, await lent.json()]).toMatchObject([201, { title: 'Emma' }]);
    expect((await fetch(server.url + /\/assets\/\w+\/site\.css/.exec(page))).status).toBe(200);
    for (const name of ['barcode-detector.js', 'barcode-detector.wasm']) {
      expect((await fetch(`${server.url}/assets/current/${name}`)).status).toBe(200);
    }
  } finally {
    await server.stop();
  }

  expect(changeTimes(folder), 'it writes only under DATA_DIR').toEqual(installed);
}, 300_000);
