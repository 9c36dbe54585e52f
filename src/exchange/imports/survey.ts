// What looks wrong in a file as a whole, though each of its rows can be read.
import { type Message, Refusal } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import type { BookFile, Entry } from '../reading/entry.js';

const MANY_PLACES = 10;
const MOST_PLACES = 10_000;
/** For each row. A year or a price that is taken for a count gives more. */
const MANY_COPIES = 50;
/** A preview runs on the main thread. */
const LOOK_AHEAD = { rows: 1000, batches: 8 };

export interface Survey {
  /** The same file, whose rows are counted as they are read. */
  file: BookFile;
  findings(this: void, isWhole?: boolean): Message[];
}

export function survey(file: BookFile, knownPlaces: { name: string }[]): Survey {
  const count = { rows: 0, books: 0, authored: 0, copies: 0 };
  const places = new Set<string>();

  function add(entry: Entry): void {
    count.rows++;
    if (!entry.ok || entry.loanCells) return;
    count.books++;
    count.copies += entry.copies.length;
    if (entry.details.authors.length > 0) count.authored++;
    for (const { place } of entry.copies) if (place && places.size < MOST_PLACES) places.add(place);
  }

  function findings(isWhole = true): Message[] {
    const { rows, books, authored, copies } = count;
    const known = new Set(knownPlaces.map(({ name }) => fold(name)));
    const fresh = new Map(
      [...places].filter((name) => !known.has(fold(name))).map((name) => [fold(name), name]),
    );
    const examples = [...fresh.values()].slice(0, 3).join(', ');
    const values = { isWhole: String(isWhole), rows, copies, places: fresh.size, examples };
    const checks = {
      noAuthors: books > 0 && authored === 0,
      newPlaces: fresh.size >= MANY_PLACES,
      manyCopies: books >= 3 && copies > books * MANY_COPIES,
    };
    return Object.entries(checks).flatMap(([name, isSo]) =>
      isSo ? { key: `exchange.finding.${name}`, values } : [],
    );
  }

  return {
    findings,
    file: {
      ...file,
      async *batches(onProgress) {
        for await (const entries of file.batches(onProgress)) {
          entries.forEach(add);
          yield entries;
        }
      },
    },
  };
}

/** The findings in the first rows. */
export async function lookAhead({ file, findings }: Survey): Promise<Message[]> {
  let [rows, batches] = [0, 0];
  try {
    for await (const entries of file.batches()) {
      rows += entries.length;
      if (rows >= LOOK_AHEAD.rows || ++batches >= LOOK_AHEAD.batches) return findings(false);
    }
  } catch (error) {
    // The import will say where the file breaks off.
    if (!(error instanceof Refusal)) throw error;
    return findings(false);
  }
  return findings();
}
