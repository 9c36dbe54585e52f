import type { BookFile, Entry } from '../reading/entry.js';

// Large enough to be quick, and small enough that the desk does not wait long for the write lock.
const MOST_WEIGHT = 4000;
const MOST_READS = 40;

export interface Batch {
  entries: Entry[];
  progress: number;
}

/** A transaction's worth at a time. If the file breaks off, what came before is given first. */
export async function* batchesOf(file: BookFile): AsyncGenerator<Batch> {
  let entries: Entry[] = [];
  let progress = 0;
  let weight = 0;
  let reads = 0;

  function take(): Batch {
    const batch = { entries, progress };
    [entries, weight, reads] = [[], 0, 0];
    return batch;
  }

  try {
    for await (const read of file.batches((fraction) => (progress = fraction))) {
      reads++;
      for (const entry of read) {
        entries.push(entry);
        weight += 1 + (entry.ok ? entry.copies.length : 0);
        if (weight >= MOST_WEIGHT || reads > MOST_READS) yield take();
      }
    }
  } catch (error) {
    if (entries.length > 0) yield take();
    throw error;
  }
  if (entries.length > 0) yield take();
}
