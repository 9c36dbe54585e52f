import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { testClock } from '../../../test/support/clock.js';
import { DAY, HOUR, MINUTE } from '../../base/clock.js';
import { createJobs } from './runner.js';

const YEAR = 365 * DAY;

async function setUp() {
  const db = await testDatabase();
  const clock = testClock();
  const ranAt: number[] = [];
  /** A process that has just been started. */
  async function start() {
    const jobs = createJobs({ db, clock, timeZone: 'UTC' });
    jobs.schedule('erase', { everyMs: 15 * MINUTE }, async () => ranAt.push(clock.now()));
    await jobs.runDue();
    return jobs;
  }
  async function runFor(minutes: number, ...runners) {
    for (let done = 0; done < minutes; done += 5) {
      clock.advance(5 * MINUTE);
      for (const jobs of runners) await jobs.runDue();
    }
  }
  return { db, clock, ranAt, start, runFor, jobs: await start() };
}

test('no schedule sees a clock that is ahead for a few minutes, and it goes on afterwards', async () => {
  const { clock, ranAt, start, runFor, jobs: first } = await setUp();
  let jobs = first;
  const episode = fc.record({
    by: fc.integer({ min: HOUR, max: 30 * YEAR }),
    restarts: fc.boolean(),
  });
  const property = fc.asyncProperty(episode, async ({ by, restarts }) => {
    ranAt.length = 0;
    clock.jump(by);
    if (restarts) jobs = await start();
    await jobs.runDue();
    await runFor(5, jobs);
    expect(ranAt).toEqual([]);
    clock.jump(-by);
    await runFor(15, jobs);
    expect(ranAt).toHaveLength(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test.each([
  ['a night', 15 * HOUR, 10],
  ['the summer', 60 * DAY, 60],
  ['a year', YEAR, 360],
])('a library that was off for %s catches up by itself', async (_, off, minutes) => {
  const { clock, ranAt, start, runFor } = await setUp();
  clock.advance(off);
  const workers = [await start(), await start()];
  await runFor(minutes - 5, ...workers);
  expect(ranAt).toEqual([]);
  await runFor(10, ...workers);
  expect(ranAt).toHaveLength(1);
});

test('one that is only ever on for a few minutes adds them up', async () => {
  const { clock, ranAt, start, runFor } = await setUp();
  for (let day = 0; day < 3; day++) {
    clock.advance(DAY);
    await runFor(5, await start());
  }
  expect(ranAt).toHaveLength(1);
});

test('a clock that is behind stops nothing, and is known until it is right', async () => {
  const { clock, ranAt, runFor, jobs } = await setUp();
  clock.jump(-YEAR);
  await runFor(20, jobs);
  expect([ranAt.length, (await jobs.clockWatch.state()).verdict]).toEqual([1, 'behind']);
  clock.jump(YEAR);
  await jobs.runDue();
  expect([ranAt.length, (await jobs.clockWatch.state()).verdict]).toEqual([2, 'steady']);
});

test('a job that failed during the jump is not put off for a year', async () => {
  const { clock, runFor, jobs } = await setUp();
  const mail = jobs.define('mail', vi.fn().mockRejectedValueOnce(new Error('No route')));
  clock.jump(YEAR);
  await mail.enqueue();
  await jobs.runDue();
  clock.jump(-YEAR);
  await runFor(10, jobs);
  expect(await mail.latest()).toMatchObject({ state: 'done', attempts: 2 });
});

test('a schedule that an earlier version left due next year recovers', async () => {
  const { db, clock, ranAt, start, runFor } = await setUp();
  await db.query
    .updateTable('schedules')
    .set({ due_at: clock.now() + YEAR })
    .execute();
  await runFor(15, await start());
  expect(ranAt).toHaveLength(1);
});
