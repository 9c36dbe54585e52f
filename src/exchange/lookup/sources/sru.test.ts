import { spawn, spawnSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../../../test/peers/ports.js';
import { SRU_CATALOGUES } from '../choices/catalogues.js';
import type { Choices } from '../choices/schema.js';
import { download } from './download.js';
import { sru } from './sru.js';

const hasYaz = !spawnSync('yaz-ztest', ['-V']).error;
const source = sru({ sruUrl: 'http://catalogue.example/db?version=1.2' } as Choices);
const answer = (inside: string) => `<searchRetrieveResponse>${inside}</searchRetrieveResponse>`;
const field = (tag: string, text: string) =>
  `<datafield tag="${tag}"><subfield code="a">${text}</subfield></datafield>`;

test.skipIf(!hasYaz)('a real SRU server’s record is taken only if it has the ISBN', async () => {
  const port = await freePort();
  const server = spawn('yaz-ztest', ['-S', `tcp:127.0.0.1:${port}`], { stdio: 'ignore' });
  onTestFinished(() => void server.kill());
  const yaz = sru({ sruUrl: `http://127.0.0.1:${port}/Default` } as Choices);

  async function ask(isbn: string) {
    const home = yaz.question(isbn);
    const signal = AbortSignal.timeout(5000);
    const bytes = await download(home, { home, signal, maxBytes: 1e6, userAgent: 'test' });
    return yaz.read(bytes.toString(), isbn);
  }

  // It makes up a number of hits, and gives that many of its sample records.
  await vi.waitFor(
    async () => {
      expect((await ask('9780839108825'))?.details).toMatchObject({
        title: 'Reconstruction tomography in diagnostic radiology and nuclear medicine',
        year: 1977,
        callNumber: null,
      });
    },
    { timeout: 20_000 },
  );
  expect(await ask('9780306406157')).toBeUndefined();
});

test('the question names both spellings, and keeps the address’s own version', () => {
  expect(Object.fromEntries(source.question('9780306406157').searchParams)).toMatchObject({
    version: '1.2',
    query: 'bath.isbn=9780306406157 or bath.isbn=0306406152',
    recordSchema: 'marcxml',
  });
});

test('a record is found by the ISBN of any of its bindings', () => {
  const fields = field('020', '080442957X') + field('020', '0306406152 (pbk.)');
  const xml = answer(`<record>${fields}${field('245', 'Tides /')}</record>`);
  expect(source.read(xml, '9780306406157')?.details.title).toBe('Tides');
});

test('no hits, a refused query and a web page are told apart', () => {
  const read = (xml: string) => source.read(xml, '9780306406157');
  expect(read(answer('<numberOfRecords>0</numberOfRecords>'))).toBeUndefined();
  expect(() => read(answer('<diagnostics><d:diagnostic /></diagnostics>'))).toThrow('badQuery');
  expect(() => read('<html></html>')).toThrow('garbled');
});

test.each([
  ['loc', '1.1', 'marcxml', 'bath.isbn=9780306406157 or bath.isbn=0306406152'],
  ['dnb', '1.1', 'MARC21-xml', 'num=9780306406157 or num=0306406152'],
  ['k10plus', '1.1', 'marcxml', 'pica.isb=9780306406157 or pica.isb=0306406152'],
  [
    'bnf',
    '1.2',
    'unimarcXchange',
    'bib.fuzzyISBN all "9780306406157" or bib.fuzzyISBN all "0306406152"',
  ],
])('%s is asked in its own terms', (name, version, recordSchema, query) => {
  const { protocol, searchParams } = sru(SRU_CATALOGUES[name]).question('9780306406157');
  expect(protocol).toBe('https:');
  expect(Object.fromEntries(searchParams)).toMatchObject({ version, recordSchema, query });
});

test('a UNIMARC record is read, and decomposed letters are joined', () => {
  const xml = answer(
    `<record>${field('010', '0-306-40615-2')}${field('200', 'Mare\u0301es')}</record>`,
  );
  expect(source.read(xml, '9780306406157')?.details.title).toBe('Marées');
});
