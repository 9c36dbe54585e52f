import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { DAY } from '../../base/clock.js';
import { ConnectionLost, Deadlock } from '../db/errors.js';
import { createFiles, DiskFull } from './files.js';

const cover = { 'covers/a/large.webp': 'large', 'covers/a/small.webp': 'small' };
const names = Object.keys(cover);
const fail = () => Promise.reject(new Error('refused'));
const unused = async () => false;

async function setUp(change = (db) => db) {
  const db = await testDatabase();
  const clock = { time: 5 * DAY, now: () => clock.time };
  const files = createFiles({ dataDir: temporaryFolder(), db: change(db), clock });
  async function onDisk() {
    const found = [];
    for (const folder of ['covers', '.unsettled']) {
      for await (const name of files.list(folder)) found.push(name);
    }
    return found.sort();
  }
  return { db, clock, files, onDisk };
}

test('the files are there before their row, and stay after the commit', async () => {
  const { db, files, onDisk } = await setUp();
  const id = await files.saveWith(cover, () =>
    db.insert('books', { title: readFileSync(files.pathOf(names[0]), 'utf8') }),
  );
  expect(id).toBe(1);
  expect(await onDisk()).toEqual(names);
});

test('a rollback removes the files, also that of a transaction around', async () => {
  const { db, files, onDisk } = await setUp();
  await expect(files.saveWith(cover, fail)).rejects.toThrow('refused');
  expect(await onDisk()).toEqual([]);
  const outer = db.transaction(() => files.saveWith(cover, async () => {}).then(fail));
  await expect(outer).rejects.toThrow('refused');
  expect(await onDisk()).toEqual([]);
});

test.each(['alone', 'in a transaction'])(
  'the files outlast a retried deadlock, %s',
  async (how) => {
    const { db, files, onDisk } = await setUp();
    const work = vi.fn().mockRejectedValueOnce(new Deadlock()).mockResolvedValue(1);
    const save = () => files.saveWith(cover, work);
    await (how === 'alone' ? save() : db.transaction(save));
    expect(work).toHaveBeenCalledTimes(2);
    expect(await onDisk()).toEqual(names);
  },
);

test('a disk that fills up half way leaves no file and no row', async () => {
  const { files, onDisk } = await setUp();
  async function* filling() {
    yield Buffer.from('half');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  const work = vi.fn();
  await expect(files.saveWith({ ...cover, 'covers/b': filling() }, work)).rejects.toThrow(DiskFull);
  expect(work).not.toHaveBeenCalled();
  expect(await onDisk()).toEqual([]);
});

test('a file that exists is neither replaced nor removed', async () => {
  const { files } = await setUp();
  await files.saveWith(cover, async () => {});
  await expect(files.saveWith({ [names[0]]: 'other' }, fail)).rejects.toThrow(/EEXIST/);
  expect(readFileSync(files.pathOf(names[0]), 'utf8')).toBe('large');
});

test.each(['../x', '/x', 'covers/../../x', ''])('the name "%s" is refused', async (name) => {
  const { files } = await setUp();
  await expect(files.saveWith({ [name]: 'x' }, fail)).rejects.toThrow(/Not a file name/);
});

test('after a commit without an answer the files stay, until a sweep finds no row', async () => {
  const transaction = (work) => work().then(() => Promise.reject(new ConnectionLost()));
  const { clock, files, onDisk } = await setUp((db) => ({ ...db, transaction, afterCommit() {} }));
  await expect(files.saveWith(cover, async () => {})).rejects.toThrow(ConnectionLost);
  expect(await onDisk()).toEqual(expect.arrayContaining(names));
  clock.time += DAY;
  expect(await files.sweep(async (name) => name === names[0])).toEqual([names[1]]);
  expect(await onDisk()).toEqual([names[0]]);
});

test('a sweep spares an upload under way, and files that were never in doubt', async () => {
  const { clock, files, onDisk } = await setUp();
  expect(await files.saveWith(cover, () => files.sweep(unused))).toEqual([]);
  await writeFile(files.pathOf('covers/z'), 'by hand');
  clock.time += 9 * DAY;
  await files.sweep(unused);
  expect(await onDisk()).toEqual([...names, 'covers/z']);
});

test('a released file stays for a day, so that a running backup still finds it', async () => {
  const { clock, files, onDisk } = await setUp();
  await files.saveWith(cover, async () => {});
  await files.release(names);
  expect(await files.sweep(unused)).toEqual([]);
  clock.time += DAY;
  expect(await files.sweep(unused)).toEqual(names);
  expect(await onDisk()).toEqual([]);
});
