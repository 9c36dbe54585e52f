import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  decoratedApp,
  folderOf,
  labelled,
  writeFiles,
} from '../../../test/support/decorated-app.js';

const patience = { timeout: 10_000 };

/** The folder of overrides exists only if there are any. */
async function withOverrides(overrides = {}) {
  const own = join(folderOf(), 'decorators');
  writeFiles(own, overrides);
  const shipped = folderOf({
    'main.eta': 'main[<%~ include("_menu") %><%~ it.page.body %>]',
    '_menu.eta': 'menu ',
    ...labelled('admin'),
    'decorators.json': '{ "mappings": { "/*": "main" }, "excludes": ["/raw"] }',
  });
  return { own, ...(await decoratedApp({}, { root: [own, shipped], mappings: {} })) };
}

test('an override that is added, changed or removed takes effect with no restart', async () => {
  const { own, text } = await withOverrides();
  expect(await text('x')).toBe('main[menu x]');

  writeFiles(own, { '_menu.eta': 'ours ' });
  await expect.poll(() => text('x'), patience).toBe('main[ours x]');
  writeFiles(own, { '_menu.eta': 'mine ' });
  await expect.poll(() => text('x'), patience).toBe('main[mine x]');
  rmSync(own, { recursive: true });
  await expect.poll(() => text('x'), patience).toBe('main[menu x]');
});

test.each([
  ['main.eta', '<% if ( %>', /main.eta is broken: Bad template syntax/],
  ['main.eta', '<%= it.no.such %>', /main.eta is broken: Cannot read/],
  ['main.eta', '<%~ include("_gone") %>', /main.eta is broken: Unknown decorator "_gone"/],
  ['main.eta', '<meta name=decorator content=gone>', /"gone", named by .*main.eta/],
  ['main.eta', '<meta name=decorator content=main>', /cycle: main → main/],
  ['main.eta', '', /main.eta is broken: The file is empty/],
  ['_menu.eta', '<%= it.no.such %>', /_menu.eta is broken/],
  ['decorators.json', '{ "mappings": ', /decorators.json is not valid JSON/],
  ['decorators.json', '{ "mappings": { "/*": "gone" } }', /Unknown decorator "gone"/],
  ['decorators.json', '{ "mapping": {} }', /"mapping" is not known/],
  ['decorators.json', '{ "excludes": "/*" }', /"excludes" must be a list/],
  ['decorators.json', '{ "excludes": ["a"] }', /"a" must start with/],
])('a broken %s (%s) is logged, and the shipped one serves', async (name, source, message) => {
  const { text, logged } = await withOverrides({ [name]: source });
  expect(await text('x')).toBe('main[menu x]');
  expect(logged).toEqual([expect.stringMatching(message)]);
});

test('the rules of an override add to the shipped ones', async () => {
  const rules = '\uFEFF{ "mappings": { "/staff/*": "admin" } }';
  const { text } = await withOverrides({ 'decorators.json': rules });
  expect(await text('x', '/staff/a')).toBe('admin[x]');
  expect(await text('x', '/a')).toBe('main[menu x]');
  expect(await text('x', '/raw')).toBe('x');
});

test('an override saved in UTF-16 is read', async () => {
  const { text } = await withOverrides({ '_menu.eta': Buffer.from('\uFEFFmenú ', 'utf16le') });
  expect(await text('x')).toBe('main[menú x]');
});

test('a root that does not exist stops the start', async () => {
  const root = join(folderOf(), 'misspelt');
  await expect(decoratedApp({}, { root })).rejects.toThrow(`${root} does not exist`);
});

test('an empty partial removes its part', async () => {
  const { text } = await withOverrides({ '_menu.eta': '' });
  expect(await text('x')).toBe('main[x]');
});
