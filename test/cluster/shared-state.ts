// What one node knows, the other must know too.
import { setTimeout } from 'node:timers/promises';
import { differs, range, report, until } from './checks.js';
import type { Cluster } from './cluster.js';
import { newUser } from './user.js';

const OWN_WRITES = 5;
const LAG_MS = 500;
const TRIES_ALLOWED = 10;

/** On loopback a change spreads too fast to miss, so the reader's database is held back. */
export async function checkOwnWrites(cluster: Cluster, barcode = 'OWN1') {
  const { admin, databases } = cluster;
  const [reader, writer] = cluster.nodes;
  const id = await cluster.addBook(barcode);
  const faults = [];
  for (const round of range(OWN_WRITES)) {
    const title = `Draft ${round}`;
    const catchUp = await databases[0].fallBehind();
    const saved = await admin.post(`${writer}/books/${id}`, { title, version: round + 1 });
    const reading = admin.get(`${reader}/books/${id}/edit`);
    const [form] = await Promise.all([reading, setTimeout(LAG_MS).then(catchUp)]);
    faults.push(...differs('saved and read', [saved.status, form.values().title], [303, title]));
  }
  report(`a user reads their own write on a node that lags (${OWN_WRITES} edits)`, faults);
}

async function checkThrottle({ nodes, addUser }: Cluster) {
  const { screenName } = await addUser('forgetful', 'member');
  const guess = (index: number) =>
    newUser(screenName).post(`${nodes[index % 2]}/login`, { screenName, password: 'not this' });
  const answers = await Promise.all(range(3 * TRIES_ALLOWED).map(guess));
  const counts = [422, 429].map((code) => answers.filter(({ status }) => status === code).length);
  report(
    'wrong passwords are counted once for both nodes',
    differs('tried and throttled', counts, [TRIES_ALLOWED, 2 * TRIES_ALLOWED]),
  );
}

async function checkFormSentTwice({ admin, nodes, sql }: Cluster) {
  const form = { formKey: crypto.randomUUID(), title: 'Sent twice' };
  const send = (index: number) => admin.post(`${nodes[index % 2]}/books`, form);
  const answers = new Set((await Promise.all(range(8).map(send))).map(({ location }) => location));
  const books = await sql(`select id from books where title = 'Sent twice'`);
  report(
    'a form that is sent to both nodes at once acts once',
    differs('books and answers', [books.length, answers.size], [1, 1]),
  );
}

async function jobsHaveEnded({ sql }: Cluster) {
  const unfinished = () => sql('select id from jobs where finished_at is null');
  await until('all jobs have ended', async () => (await unfinished()).length === 0);
}

async function checkReminders(cluster: Cluster) {
  const { admin, site, nodes, mailbox } = cluster;
  const emails = range(10).map((index) => `reader${index}@example.org`);
  for (const [index, email] of emails.entries()) {
    const loan = { screenName: `reader${index}`, barcode: `DUE${index}` };
    await cluster.addMember(loan.screenName, email);
    await cluster.addBook(loan.barcode);
    await admin.save(`${site}/loans`, loan);
  }
  await cluster.sql(`update loans set lent_day = '2020-01-01', due_day = '2020-01-15'`);
  await Promise.all(nodes.map((node) => admin.save(`${node}/reminders/mail`)));
  await jobsHaveEnded(cluster);
  const reached = mailbox.flatMap(({ to }) => to).sort();
  report('reminders asked of both nodes are mailed once', differs('mail', reached, emails));
}

async function checkSchedules(cluster: Cluster) {
  const { sql } = cluster;
  await sql('delete from jobs');
  await sql('update schedules set due_at = 1');
  const due = () => sql('select name from schedules where due_at = 1');
  await until('each schedule has been seen', async () => (await due()).length === 0);
  await jobsHaveEnded(cluster);

  const runs = await sql(`select name, sum(attempts) as runs, min(state = 'done') as done
    from schedules left join jobs using (name) group by name`);
  const faults = runs.flatMap((row) =>
    differs(`${row.name}, runs and success`, [Number(row.runs), row.done], [1, 1]),
  );
  report(`a scheduled job runs on one node (${runs.length} schedules)`, faults);
}

export const SHARED_STATE = [
  checkOwnWrites,
  checkThrottle,
  checkFormSentTwice,
  checkReminders,
  checkSchedules,
];
