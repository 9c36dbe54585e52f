import type { BookDetails } from '../../src/catalogue/fields/book-fields.js';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { OPERATOR } from '../../src/base/access.js';
import { generateBooks } from '../catalogue.js';
import { type Engine, type Instance, startInstance } from './engines.js';
import { finishJobs, type Home, withServices } from './library.js';
import { COMMAND } from './processes.js';

/** So many generated books, or the books of a file. */
export type Source = number | string;

const BATCH = 5000;

/** A throwaway copy of a catalogue, which is built only if the cache does not have it yet. */
export async function openCatalogue(
  cache: string,
  engine: Engine,
  source: Source,
): Promise<Instance> {
  const name = typeof source === 'number' ? source : `${basename(source)}-${statSync(source).size}`;
  const saved = join(cache, `${engine}-${name}`);
  if (existsSync(saved)) return startInstance(engine, saved);

  console.error(`Building ${saved}`);
  const instance = await startInstance(engine, largestBelow(cache, engine, source));
  if (typeof source === 'number') await generate(instance.home, source);
  else importFile(instance.home, source);
  await withServices(instance.home, finishJobs);
  await instance.saveTo(`${saved}.part`);
  renameSync(`${saved}.part`, saved);
  return instance;
}

/** A generated catalogue begins with every smaller one, so only the rest needs adding. */
function largestBelow(cache: string, engine: Engine, source: Source): string | undefined {
  if (typeof source !== 'number') return undefined;
  mkdirSync(cache, { recursive: true });
  const sizes = readdirSync(cache)
    .map((name) => Number(name.replace(`${engine}-`, '')))
    .filter((size) => size < source);
  return sizes.length > 0 ? join(cache, `${engine}-${Math.max(...sizes)}`) : undefined;
}

function generate(home: Home, size: number): Promise<void> {
  return withServices(home, async ({ catalogue: { books } }) => {
    let batch: BookDetails[] = [];
    const present = await books.count();
    let count = 0;
    for (const book of generateBooks(size, 1)) {
      if (++count <= present) continue;
      batch.push(book);
      if (count % BATCH !== 0 && count < size) continue;
      await books.addMany(OPERATOR, batch);
      batch = [];
      if (count % 100_000 === 0) console.error(`  ${count.toLocaleString('en')} books`);
    }
  });
}

function importFile(home: Home, file: string): void {
  const env = { ...process.env, ...home };
  execFileSync(process.execPath, [COMMAND, 'import', file], { env, stdio: ['ignore', 2, 2] });
}
