import { readFileSync } from 'node:fs';
import type { ReadOptions } from '../../src/exchange/reading/entry.js';
import { openBookFile } from '../../src/exchange/reading/open.js';

/** Reads a whole file of books, given as its content. */
export async function readBooks(content: string | Buffer, options?: ReadOptions) {
  const file = await openBookFile(Buffer.from(content), options);
  const entries = [];
  for await (const batch of file.batches()) entries.push(...batch);
  const records = entries.filter((entry) => entry.ok);
  const problems = entries.flatMap((entry) =>
    (entry.ok ? entry.warnings : [entry.problem]).map(({ key }) => `${entry.line} ${key}`),
  );
  return { ...file, records, problems, books: records.map((record) => record.details) };
}

/** The books of a file in `misread/`, each with its copies. */
export async function readSample(name: string, options?: ReadOptions) {
  const content = readFileSync(new URL(`misread/${name}.csv`, import.meta.url));
  const { records } = await readBooks(content, options);
  return records.map(({ details, copies }) => ({ ...details, copies }));
}
