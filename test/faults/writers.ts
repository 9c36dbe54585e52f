// Librarians who add, edit and delete books without pause, and note what they were told.
import { setTimeout } from 'node:timers/promises';
import { picture } from '../samples/pictures.js';

/** A book as it must be found. Null is deleted. */
export type State = { title: string; hasCover: boolean } | null;

export interface Ledger {
  /** By id: the last state that was acknowledged, then any that was sent and got no answer. */
  books: Map<number, State[]>;
  acknowledged: number;
  uploads: number;
  cutOff: number;
  unavailable: number;
  /** Answers that are neither a success nor 503. */
  unexpected: string[];
}

export const newLedger = (): Ledger => ({
  books: new Map(),
  acknowledged: 0,
  uploads: 0,
  cutOff: 0,
  unavailable: 0,
  unexpected: [],
});

interface Desk {
  url: string;
  cookie: string;
  ledger: Ledger;
  random: () => number;
}

const WRITERS = 4;
const cover = new File([await picture(120, 180).jpeg().toBuffer()], 'cover.jpg');

/** Gives the function that stops them. */
export function startWriters({ url, cookie, ledger, random }: Desk) {
  let isStopped = false;

  /** Where it leads, if the write was acknowledged. */
  async function post(path: string, fields: Record<string, string | File>) {
    const body = fields.cover ? new FormData() : new URLSearchParams();
    for (const [name, value] of Object.entries(fields)) body.append(name, value as string);
    const headers = { cookie, 'sec-fetch-site': 'same-origin' };
    const request = { method: 'POST', body, headers, redirect: 'manual' } as const;
    const answer = await fetch(url + path, request).catch(() => undefined);
    await answer?.arrayBuffer().catch(() => undefined);

    const location = answer?.headers.get('location');
    if (location?.startsWith('/books')) {
      ledger.acknowledged += 1;
      if (fields.cover) ledger.uploads += 1;
      return location;
    }
    if (!answer) ledger.cutOff += 1;
    else if (answer.status === 503) ledger.unavailable += 1;
    else ledger.unexpected.push(`POST ${path} answered ${answer.status} ${location ?? ''}`);
    await setTimeout(50);
  }

  function nextVersion(before: State) {
    const title = `Book ${Math.floor(random() * 1e9)}`;
    const hasUpload = random() < 0.5;
    const state = { title, hasCover: hasUpload || before?.hasCover === true };
    return { state, fields: { title, ...(hasUpload && { cover }) } };
  }

  async function lifeOfOneBook() {
    const first = nextVersion(null);
    const address = await post('/books', first.fields);
    if (!address) return;
    const id = Number(/^\/books\/(\d+)/.exec(address)![1]);
    if (ledger.books.has(id)) ledger.unexpected.push(`The id ${id} was given twice`);
    let state: State = first.state;
    ledger.books.set(id, [state]);

    for (let version = 1; state && !isStopped && random() < 0.7; version++) {
      const next = random() < 0.2 ? { state: null, fields: {} } : nextVersion(state);
      const path = next.state ? `/books/${id}` : `/books/${id}/delete`;
      ledger.books.set(id, [state, next.state]);
      if (!(await post(path, { ...next.fields, version: String(version) }))) return;
      state = next.state;
      ledger.books.set(id, [state]);
    }
  }

  const writers = Array.from({ length: WRITERS }, async () => {
    while (!isStopped) await lifeOfOneBook();
  });
  return async () => {
    isStopped = true;
    await Promise.all(writers);
  };
}
