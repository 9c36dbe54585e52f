import { expect, test } from 'vitest';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR, VISITOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { Conflict, Forbidden, NotFound } from '../../base/errors.js';
import { createJobs } from '../jobs/runner.js';
import { createUndo } from './service.js';

/** A log with one kind of step, whose reverse makes a place of that name. */
async function withLog() {
  const { db, clock, log, places } = await testLibrary();
  const jobs = createJobs({ db, clock, log, timeZone: 'UTC' });
  const undo = createUndo({ db, clock, jobs });
  const step = undo.define('name', async (actor, name: string) => {
    if (name === 'refuse') throw new Conflict('errors.staleEdit');
    await places.named(actor, name);
    step.note('noted while undoing');
    return [{ key: name }];
  });
  const record = async (...names: string[]) => {
    const work = async () => names.forEach((name) => step.note(name));
    return (await undo.record(OPERATOR, work, () => ({ key: names.join() }))).changeId;
  };
  const kept = async () =>
    (await db.query.selectFrom('undo_steps').select('data').orderBy('id').execute()).map(
      ({ data }) => JSON.parse(data),
    );
  return { db, undo, step, record, kept, clock, jobs, places };
}

test('steps are taken back from the last, once, and are then forgotten', async () => {
  const { undo, record, kept } = await withLog();
  const id = await record('a', 'b');
  const results = await Promise.allSettled([1, 2].map(() => undo.undo(OPERATOR, id)));

  expect(results.sort((a, b) => a.status.localeCompare(b.status))).toMatchObject([
    { value: { remarks: [{ key: 'b' }, { key: 'a' }] } },
    { reason: { key: 'undo.alreadyUndone' } },
  ]);
  expect(await kept()).toEqual([]);
});

test('a refused step stops the whole undo, which can be tried again', async () => {
  const { undo, db, record, places } = await withLog();
  const id = await record('refuse', 'b');
  await expect(undo.undo(OPERATOR, id)).rejects.toThrow(Conflict);
  expect(await places.all()).toEqual([]);

  await db.query
    .updateTable('undo_steps')
    .set({ data: '"a"' })
    .where('data', '=', '"refuse"')
    .execute();
  expect((await undo.undo(OPERATOR, id)).remarks).toHaveLength(2);
});

test('only a recorded change with steps is kept, and one inside another is part of it', async () => {
  const { undo, step, record, kept } = await withLog();
  const summary = () => ({ key: 'outer' });
  step.note('outside');
  expect(await record()).toBeUndefined();
  const failing = undo.record(
    OPERATOR,
    () => record('lost').then(() => Promise.reject(new Error('no'))),
    summary,
  );
  await expect(failing).rejects.toThrow('no');

  const { result } = await undo.record(OPERATOR, () => record('inner'), summary);
  expect([result, await kept()]).toEqual([undefined, ['inner']]);
  expect((await undo.recent(OPERATOR)).items).toMatchObject([{ summary: { key: 'outer' } }]);
});

test('changes that are made at the same time keep their own steps', async () => {
  const { undo, step, places } = await withLog();
  const names = ['a', 'b', 'c'];
  const changes = await Promise.all(
    names.map((name) =>
      undo.record(
        OPERATOR,
        async () => step.note((await places.named(OPERATOR, name)).name),
        () => ({ key: name }),
      ),
    ),
  );
  const undone = await Promise.all(changes.map(({ changeId }) => undo.undo(OPERATOR, changeId)));
  expect(undone.map(({ remarks }) => remarks)).toEqual(names.map((key) => [{ key }]));
});

test('a change is kept for 30 days, for librarians', async () => {
  const { undo, record, kept, clock, jobs } = await withLog();
  await jobs.runDue();
  const old = await record('old');
  clock.advance(2 * DAY);
  await record('new');
  await expect(undo.undo(VISITOR, old)).rejects.toThrow(Forbidden);
  await expect(undo.recent(VISITOR)).rejects.toThrow(Forbidden);

  clock.advance(29 * DAY);
  await expect(undo.undo(OPERATOR, old)).rejects.toThrow(NotFound);
  expect((await undo.recent(OPERATOR)).items).toHaveLength(1);
  await jobs.runDue();
  expect(await kept()).toEqual(['new']);
});
