import { onTestFinished } from 'vitest';
import { OPERATOR } from '../../src/base/access.js';
import type { Choices } from '../../src/exchange/lookup/choices/schema.js';
import { startIsbnServer } from '../peers/isbn-server.js';
import { testSite } from './library.js';

/** A site whose ISBN services are all one local server, and a librarian who is signed in. */
export async function lookupSite(choices: Partial<Choices> = {}) {
  const site = await testSite();
  // Each request takes a second by the library's clock, so no test waits for its turn.
  const service = await startIsbnServer(() => site.clock.advance(1000));
  onTestFinished(service.stop);
  const choose = (changes: Partial<Choices>) => site.lookup.choices.set(OPERATOR, changes);
  await choose({ ...service.choices, ...choices });

  const find = (isbn: string, eachMs = 20_000) =>
    site.lookup.find(OPERATOR, isbn, { eachMs, signal: new AbortController().signal });

  return { ...site, service, choose, find, librarian: await site.signedIn('librarian') };
}
