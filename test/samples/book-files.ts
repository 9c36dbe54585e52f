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
