import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../peers/ports.js';
import { runCommand, startServer } from '../support/command.js';
import { PASSWORD } from '../support/people.js';
import { audit } from './audit.js';
import { newLedger, startWriters } from './writers.js';

interface Plan {
  env: { DATA_DIR: string; DATABASE_URL: string };
  /** It fixes when each fault comes, but not how far the writes have got by then. */
  seed: string;
  kills: number;
  /** Ends the run early, with what it has found so far. */
  signal?: AbortSignal;
  onKill?: (count: number) => void;
  /** A database server, and how often to crash it. */
  database?: { crash(): Promise<void>; start(): Promise<void>; restarts: number };
}

const ACCOUNT = { screenName: 'clerk', password: PASSWORD };

function seeded(seed: string) {
  let drawn = 0;
  return () => createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

async function signIn(url: string) {
  const answer = await fetch(`${url}/login`, {
    method: 'POST',
    body: new URLSearchParams(ACCOUNT),
    headers: { 'sec-fetch-site': 'same-origin' },
    redirect: 'manual',
  });
  if (answer.status !== 303) throw new Error(`Sign-in answered ${answer.status}`);
  const cookies = answer.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return cookies.join('; ');
}

/** Kills the built site, and crashes its database, while it is written to. */
export async function runFaults({ env, seed, kills, database, signal, onKill }: Plan) {
  const ledger = newLedger();
  const [pause, random] = [seeded(`${seed} faults`), seeded(`${seed} writes`)];
  // The same each time, since a session's cookie is named after it.
  const PORT = String(await freePort());
  let cookie: string | undefined;

  async function waitForMore(count: 'uploads' | 'unavailable') {
    const [before, deadline] = [ledger[count], Date.now() + 120_000];
    while (ledger[count] === before) {
      if (Date.now() > deadline) throw new Error(`No more ${count}. ${ledger.unexpected[0]}`);
      await setTimeout(5);
    }
  }

  async function keepWriting() {
    // The first upload is slow, and a fault before it would never meet a file being written.
    await waitForMore('uploads');
    await setTimeout(pause() * 400);
  }

  const add = ['user', 'add', ACCOUNT.screenName, '--role', 'admin', '--password-stdin'];
  const added = await runCommand(add, env, ACCOUNT.password);
  if (added.code !== 0) throw new Error(added.stderr);

  let round = 0;
  for (; round < kills && !signal?.aborted; round++) {
    const site = await startServer({ ...env, PORT });
    let stopWriters;
    try {
      cookie ??= await signIn(site.url);
      stopWriters = startWriters({ url: site.url, cookie, ledger, random });
      await keepWriting();
      for (let done = 0; round === 0 && database && done < database.restarts; done++) {
        await database.crash();
        await waitForMore('unavailable');
        await database.start();
        await keepWriting();
      }
    } finally {
      await Promise.all([site.stop('SIGKILL'), stopWriters?.()]);
    }
    onKill?.(round + 1);
  }

  const { acknowledged, uploads, cutOff, unavailable } = ledger;
  return {
    kills: round,
    acknowledged,
    uploads,
    cutOff,
    unavailable,
    ...(await audit(env, ledger)),
  };
}
