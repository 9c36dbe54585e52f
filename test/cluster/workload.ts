// Librarians at work through nginx. Each notes what the site told them.
import { setTimeout } from 'node:timers/promises';
import { picture } from '../samples/pictures.js';
import { range } from './checks.js';
import type { Cluster } from './cluster.js';
import type { Answer, User } from './user.js';

const COPIES = 4;

export interface Write {
  kind: 'add' | 'edit' | 'loan' | 'return';
  /** A title, or for loans and returns a barcode. */
  subject: string;
  status: number;
}

export const isAcknowledged = ({ status }: Write) => status === 303;
/** The node or its database went away, before or after the commit. */
export const isUncertain = ({ status }: Write) => status === 502 || status === 503;

export async function startWorkload(cluster: Cluster) {
  const { site } = cluster;
  const cover = new File([await picture(60, 90).jpeg().toBuffer()], 'cover.jpg');
  const writes: Write[] = [];
  const anyCopy = () => `BUSY${Math.floor(Math.random() * COPIES)}`;
  let serial = 0;
  let isOver = false;

  async function note(kind: Write['kind'], subject: string, answer: Promise<Answer>) {
    // An answer that breaks off halfway tells as little as nginx's 502.
    const { status } = await answer.catch(() => ({ status: 502 }));
    writes.push({ kind, subject, status });
  }

  async function add(user: User) {
    const title = `Arrival n${++serial}x`;
    await note('add', title, user.post(`${site}/books`, { title, authors: 'Ann Lee', cover }));
  }

  async function edit(user: User, id: number) {
    const form = await user.get(`${site}/books/${id}/edit`).catch(() => undefined);
    if (form?.status !== 200) return;
    const fields = { title: `Revision n${++serial}x`, version: form.values().version };
    await note('edit', fields.title, user.post(`${site}/books/${id}`, fields));
  }

  async function lendAndReturn(user: User) {
    const loan = { barcode: anyCopy(), screenName: user.screenName };
    await note('loan', loan.barcode, user.post(`${site}/loans`, loan));
    const barcode = anyCopy();
    await note('return', barcode, user.post(`${site}/returns`, { barcode }));
  }

  for (const index of range(COPIES)) await cluster.addBook(`BUSY${index}`);
  const editors = [];
  for (const barcode of ['REVISED0', 'REVISED1']) {
    const id = await cluster.addBook(barcode);
    editors.push((user: User) => edit(user, id));
  }
  const tasks = [add, add, ...editors, ...editors, lendAndReturn, lendAndReturn, lendAndReturn];
  const users: User[] = [];
  for (const index of tasks.keys()) users.push(await cluster.addUser(`staff${index}`, 'librarian'));

  const working = tasks.map(async (task, index) => {
    while (!isOver) {
      await task(users[index]);
      await setTimeout(20);
    }
  });

  return {
    users,
    writes,
    async stop() {
      isOver = true;
      await Promise.all(working);
    },
  };
}
