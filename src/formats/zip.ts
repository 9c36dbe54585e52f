import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { Invalid, Refusal, TooLarge } from '../base/errors.js';
import { FILE_LIMITS, MEBIBYTE, type OnProgress } from './sheet.js';
import type { PathOrBytes } from './source.js';

const MAX_ENTRIES = 10_000;
// Real worksheets shrink to a twentieth at best.
const MAX_RATIO = 100;
const HARMLESS_SIZE = 8 * MEBIBYTE;

const openPath = promisify<string, Options, ZipFile>(yauzl.open);
const openBytes = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

export interface Zip {
  /** The unpacked size of an entry, if there is one of that name. */
  sizeOf(name: string): number | undefined;
  read(name: string, onProgress?: OnProgress): AsyncIterable<Buffer>;
  close(): void;
}

/** The sizes that an archive states are checked here, and yauzl holds it to them. */
export async function openZip(file: PathOrBytes): Promise<Zip> {
  const options = { autoClose: false, lazyEntries: true };
  const opening = typeof file === 'string' ? openPath(file, options) : openBytes(file, options);
  const zip = await opening.catch(refuse);
  const entries = await listEntries(zip).catch((error: unknown) => {
    zip.close();
    return refuse(error);
  });

  async function* read(name: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
    const entry = entries.get(name.toLowerCase());
    if (!entry) throw new Invalid('sheets.damaged');
    let size = 0;
    try {
      const stream = await promisify(zip.openReadStream.bind(zip))(entry);
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        size += chunk.length;
        onProgress?.(size / entry.uncompressedSize);
        yield chunk;
      }
    } catch (error) {
      refuse(error);
    }
  }

  const sizeOf = (name: string) => entries.get(name.toLowerCase())?.uncompressedSize;
  return { sizeOf, read, close: () => zip.close() };
}

/** One entry, with the archive open only while it is read. */
export async function* readEntry(
  file: PathOrBytes,
  name: string,
  onProgress?: OnProgress,
): AsyncGenerator<Buffer> {
  const zip = await openZip(file);
  try {
    yield* zip.read(name, onProgress);
  } finally {
    zip.close();
  }
}

function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  let size = 0;
  return new Promise((resolve, reject) => {
    zip.on('error', reject);
    zip.on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry);
      size += entry.uncompressedSize;
      const believable = Math.max(HARMLESS_SIZE, entry.compressedSize * MAX_RATIO);
      const isBomb = entry.uncompressedSize > believable || zip.entryCount > MAX_ENTRIES;
      if (isBomb || size > FILE_LIMITS.unpacked) reject(new TooLarge('sheets.unpacksTooLarge'));
      else zip.readEntry();
    });
    zip.readEntry();
  });
}

function refuse(error: unknown): never {
  throw error instanceof Refusal ? error : new Invalid('sheets.damaged');
}
