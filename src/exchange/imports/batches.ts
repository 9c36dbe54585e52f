import type { TurnSizes } from '../../platform/activity/pace.js';
import type { BookFile, Entry } from '../reading/entry.js';

/** A book weighs one, as does each of its copies. */
export const TURN_WEIGHTS: TurnSizes = { usual: 4000, besideDesk: 80 };
const MOST_READS = 40;

export interface Batch {
  entries: Entry[];
  progress: number;
}

/** A transaction's worth at a time. If the file breaks off, what came before is given first. */
export async function* batchesOf(
  file: BookFile,
  nextWeight: () => Promise<number>,
): AsyncGenerator<Batch> {
  let entries: Entry[] = [];
  let progress = 0;
  let weight = 0;
  let reads = 0;
  let most = await nextWeight();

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
        if (weight < most && reads <= MOST_READS) continue;
        yield take();
        most = await nextWeight();
      }
    }
  } catch (error) {
    if (entries.length > 0) yield take();
    throw error;
  }
  if (entries.length > 0) yield take();
}
