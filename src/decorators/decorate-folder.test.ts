import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, labelled, wholeLayout } from '../../test/support/decorated-app.js';
import { decorateFolder } from './index.js';

const mappings = { '/*': 'main' };
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

test('pages are decorated, other files copied, and a failure stops nothing else', async () => {
  const root = folderOf({ ...labelled('main', 'box'), 'bad.eta': '<%= it.no.such %>' });
  const source = folderOf({
    'a 100% #1?.HTM': '<apply-decorator name=box>x</apply-decorator>',
    'bad.html': '<html decorator=bad>',
    'raw/b.html': 'b',
    'sub/c.html': '<html decorator=misspelt>c',
    'sub/logo.png': 'png',
  });
  symlinkSync(join(root, 'main.eta'), join(source, 'link.txt'));
  const target = join(source, 'out');

  expect(await decorateFolder(source, target, { root, mappings, excludes: ['/raw/*'] })).toEqual({
    decorated: ['a 100% #1?.HTM', 'sub/c.html'],
    copied: ['raw/b.html', 'sub/logo.png'],
    failed: [
      { file: 'bad.html', message: expect.stringContaining('bad.eta is broken') },
      { file: 'link.txt', message: expect.stringContaining('leads out of the folder') },
    ],
    warnings: [expect.stringContaining('"misspelt"')],
  });
  expect(read(target, 'a 100% #1?.HTM')).toBe('main[box[x]]');
  expect(read(target, 'sub/logo.png')).toBe('png');
});

test('a written page tells that it is in UTF-8, by its tag or else by a byte order mark', async () => {
  const source = folderOf({
    'tag.html': Buffer.from('<head><meta charset=windows-1252></head>é', 'latin1'),
    'mark.html': 'é',
  });
  const target = folderOf();
  await decorateFolder(source, target, { root: folderOf({ 'main.eta': wholeLayout }), mappings });
  expect(read(target, 'tag.html')).toMatch(/^<!doctype.*<meta charset="utf-8">.*<main>é</);
  expect(read(target, 'mark.html')).toMatch(/^\uFEFF<!doctype/);
});

test('a missing source, or a target that would replace the pages, is refused', async () => {
  const options = { root: folderOf(labelled('main')), mappings };
  const source = folderOf({ 'a.html': 'a' });
  await expect(decorateFolder(source, source, options)).rejects.toThrow('Name another folder');
  await expect(decorateFolder(join(source, 'no'), source, options)).rejects.toThrow('not a folder');
  expect(read(source, 'a.html')).toBe('a');
});
