// npm run bench -- import [SIZE…] [--against FOLDER]: `dustjacket import` against a plain insert with
// a full-text index, and against the Dustjacket that is built in FOLDER.
// Each is a process of its own that is given the same CSV file and an empty SQLite database.
import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeCsv } from '../../src/formats/csv/write.js';
import { generateBooks } from '../catalogue.js';
import { alternate, median, ratios } from '../rounds.js';

const COLUMNS = [
  'title',
  'subtitle',
  'authors',
  'publisher',
  'series',
  'tags',
  'year',
  'isbn',
  'description',
  'language',
  'pages',
  'seriesNumber',
] as const;

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' } },
});
const other = values.against && resolve(values.against, 'dist/cli/main.js');
const given = positionals.map(Number);
const sizes = given.length > 0 ? given : [100_000, 1_000_000];
const folder = mkdtempSync(join(tmpdir(), 'dustjacket-import-'));
const file = join(folder, 'books.csv');
const dataDir = join(folder, 'data');

try {
  const table: Record<string, object> = {};
  for (const size of sizes) table[size.toLocaleString('en')] = await compare(size);
  console.table(table);
} finally {
  rmSync(folder, { recursive: true });
}

async function compare(size: number) {
  await pipeline(writeCsv([...COLUMNS], rowsOf(size)), createWriteStream(file));
  const ours: ReturnType<typeof run>[] = [];
  const plain: typeof ours = [];

  const seconds = await alternate(size > 200_000 ? 1 : 3, {
    ours() {
      const result = run(here('../../dist/cli/main.js'), 'import', file, '--json');
      check(size, result.output);
      ours.push(result);
      return result.seconds;
    },
    plain() {
      const result = run(here('plain.js'), file);
      plain.push(result);
      return result.seconds;
    },
    other: () => (other ? run(other, 'import', file, '--json').seconds : NaN),
  });
  const insertSeconds = plain.map(({ output }) => output.insertSeconds);
  const cpu = (runs: typeof ours) => runs.map(({ cpuSeconds }) => cpuSeconds);
  const rounded = (number: number) => Number(number.toFixed(1));
  return {
    'import s': rounded(median(seconds.ours)),
    'plain s': rounded(median(seconds.plain)),
    ratio: rounded(median(ratios(seconds.ours, seconds.plain))),
    'plain, inserts alone s': rounded(median(insertSeconds)),
    'ratio to those': rounded(median(ratios(seconds.ours, insertSeconds))),
    ...(other && { 'ratio to the other': median(ratios(seconds.ours, seconds.other)).toFixed(2) }),
    'CPU ratio': rounded(median(ratios(cpu(ours), cpu(plain)))),
    'CPU µs a book': Math.round((median(cpu(ours)) / size) * 1e6),
    'peak MiB': Math.max(...ours.map(({ mebibytes }) => mebibytes)),
  };
}

function* rowsOf(size: number) {
  for (const book of generateBooks(size, 1)) {
    yield COLUMNS.map((column) => [book[column]].flat().join('; '));
  }
}

function node(...args: string[]): string {
  const env = { DATA_DIR: dataDir, PEAK_FILE: join(folder, 'peak') };
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  return execFileSync(
    process.execPath,
    ['--import', new URL('peak.js', import.meta.url).href, ...args],
    options,
  );
}

function run(...args: string[]) {
  rmSync(dataDir, { recursive: true, force: true });
  const start = performance.now();
  const output = node(...args);
  const seconds = (performance.now() - start) / 1000;
  return {
    seconds,
    output: JSON.parse(output),
    ...JSON.parse(readFileSync(join(folder, 'peak'), 'utf8')),
  };
}

/** Every row came in, and the last one can be found. */
function check(size: number, { added, updated }: { added: number; updated: number }): void {
  if (added + updated !== size) throw new Error(`Only ${added + updated} of ${size} came in.`);
  let title = '';
  for (const book of generateBooks(size, 1)) if (book.title.length > 25) title = book.title;
  const found = node(here('../../dist/cli/main.js'), 'export', '--search', title);
  if (!found.includes(title)) throw new Error(`A search does not find "${title}".`);
}
