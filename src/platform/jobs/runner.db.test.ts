import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openForTest, testDatabase, urlOf } from '../../../test/databases/databases.js';
import { DAY, HOUR, MINUTE } from '../../base/clock.js';
import { Invalid } from '../../base/errors.js';
import { createJobs } from './runner.js';

async function setUp() {
  const db = await testDatabase();
  const clock = { time: Date.parse('2026-06-01T12:00Z'), now: () => clock.time };
  function runner(database = db, timeZone = 'Europe/London') {
    const jobs = createJobs({ db: database, clock, timeZone, pollMs: HOUR });
    onTestFinished(() => jobs.stop(0));
    return jobs;
  }
  const otherProcess = async () => runner(await openForTest(urlOf(db)));
  return { db, clock, jobs: runner(), runner, otherProcess };
}

test('a job runs once, keeps its result and forgets its payload', async () => {
  const { db, jobs } = await setUp();
  const add = jobs.define('add', async ({ a, b }) => a + b);
  const id = await add.enqueue({ a: 1, b: 2 });
  expect([await jobs.runDue(), await jobs.runDue()]).toEqual([1, 0]);
  expect(await add.status(id)).toMatchObject({ state: 'done', result: 3, attempts: 1 });
  expect(await db.query.selectFrom('jobs').select('payload').execute()).toEqual([
    { payload: null },
  ]);
});

test('a job queued in a transaction that is rolled back never runs', async () => {
  const { db, jobs } = await setUp();
  const mail = jobs.define('mail', async () => {});
  const failing = db.transaction(() => mail.enqueue().then(() => Promise.reject(new Error('no'))));
  await expect(failing).rejects.toThrow('no');
  expect(await jobs.runDue()).toBe(0);
});

test('a failing job is tried again after ever longer waits, and then given up', async () => {
  const { clock, jobs } = await setUp();
  const mail = jobs.define('mail', () => Promise.reject(new Error('No route')), { attempts: 3 });
  await mail.enqueue();
  const runs = [];
  for (let minute = 0; minute < 9; minute++, clock.time += MINUTE) runs.push(await jobs.runDue());
  expect(runs).toEqual([1, 1, 0, 1, 0, 0, 0, 0, 0]);
  expect(await mail.latest()).toMatchObject({ state: 'failed', error: 'No route', attempts: 3 });
});

test('a refusal is not tried again', async () => {
  const { jobs } = await setUp();
  const job = jobs.define('import', () => Promise.reject(new Invalid('import.empty')));
  await job.enqueue();
  await jobs.runDue();
  expect(await job.latest()).toMatchObject({ state: 'failed', error: 'import.empty' });
});

test('a job waits for its time, and is forgotten 30 days after its end', async () => {
  const { clock, jobs } = await setUp();
  const job = jobs.define('later', async () => {});
  await job.enqueue(undefined, { at: clock.time + HOUR });
  expect(await jobs.runDue()).toBe(0);
  clock.time += HOUR;
  expect(await jobs.runDue()).toBe(1);
  clock.time += 31 * DAY;
  await jobs.runDue();
  expect(await job.latest()).toBeUndefined();
});

test('among several processes, each job runs exactly once', async () => {
  const { jobs, otherProcess } = await setUp();
  const runners = [jobs, await otherProcess(), await otherProcess()];
  const seen = [];
  const [job] = runners.map((runner) => runner.define('note', async (n) => seen.push(n)));
  const numbers = Array.from({ length: 30 }, (_, n) => n);
  for (const n of numbers) await job.enqueue(n);
  await Promise.all(runners.map((runner) => runner.runDue()));
  expect(seen.toSorted((a, b) => a - b)).toEqual(numbers);
});

test('when a lease runs out, another process carries on, and the first can store nothing', async () => {
  const { clock, jobs, otherProcess } = await setUp();
  let thaw;
  const job = jobs.define('import', async (_, { report }) => {
    await report({ rows: 40 });
    await new Promise((resolve) => (thaw = resolve));
    await report({ rows: 41 });
  });
  const other = await otherProcess();
  other.define('import', async (_, { progress, attempt }) => ({ ...progress, attempt }));
  await job.enqueue();
  const frozen = jobs.runDue();
  await vi.waitUntil(() => thaw, 10_000);

  expect(await other.runDue()).toBe(0);
  clock.time += MINUTE;
  expect(await other.runDue()).toBe(1);
  thaw();
  await frozen;
  expect(await job.latest()).toMatchObject({
    state: 'done',
    progress: { rows: 40 },
    result: { rows: 40, attempt: 2 },
  });
});

test('a job that keeps killing its process is given up', async () => {
  const { clock, db, jobs } = await setUp();
  const handler = vi.fn();
  const job = jobs.define('crash', handler, { attempts: 2 });
  await db.insert('jobs', { name: 'crash', state: 'running', attempts: 2, due_at: clock.time });
  await jobs.runDue();
  expect(handler).not.toHaveBeenCalled();
  expect(await job.latest()).toMatchObject({ state: 'failed' });
});

test('a daily job runs once among all processes, and once for all the days it missed', async () => {
  const { clock, jobs, otherProcess } = await setUp();
  const runners = [jobs, await otherProcess()];
  for (const runner of runners) runner.schedule('nightly', { dailyAt: '02:30' }, async () => {});
  async function runsAt(time) {
    clock.time = Date.parse(time);
    const [first, second] = await Promise.all(runners.map((runner) => runner.runDue()));
    return first + second;
  }
  expect(await runsAt('2026-06-02T01:29Z')).toBe(0);
  expect(await runsAt('2026-06-02T01:30Z')).toBe(1);
  expect(await runsAt('2026-06-02T23:00Z')).toBe(0);
  expect(await runsAt('2026-06-09T09:00Z')).toBe(1);
});

test('a changed schedule takes effect without waiting for the old one', async () => {
  const { clock, jobs, runner } = await setUp();
  jobs.schedule('prune', { everyMs: DAY }, async () => {});
  await jobs.runDue();
  const restarted = runner();
  restarted.schedule('prune', { everyMs: HOUR }, async () => {});
  await restarted.runDue();
  clock.time += HOUR;
  expect(await restarted.runDue()).toBe(1);
});

test('a long job holds up no other kind, and a stop puts it back at no cost', async () => {
  const { db, jobs } = await setUp();
  const long = jobs.define('import', async (_, { signal }) => {
    await once(signal, 'abort');
    signal.throwIfAborted();
  });
  const mail = jobs.define('mail', async () => {});
  jobs.start();
  await db.transaction(() => long.enqueue().then(() => mail.enqueue()));
  await vi.waitUntil(async () => (await mail.latest()).state === 'done', 10_000);
  expect(await long.latest()).toMatchObject({ state: 'running' });

  await jobs.stop();
  expect(await long.latest()).toMatchObject({ state: 'queued', attempts: 0 });
});
