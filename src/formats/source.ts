import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Invalid, TooLarge } from '../base/errors.js';
import { FILE_LIMITS, MEBIBYTE, type OnProgress } from './sheet.js';

const CHUNK_SIZE = 64 * 1024;

/** A file's path, or its bytes. */
export type PathOrBytes = string | Buffer;

/** A file that can be read any number of times. */
export interface FileSource {
  file: PathOrBytes;
  /** Its first 64 KiB. */
  head: Buffer;
  chunks(onProgress?: OnProgress): AsyncIterable<Buffer>;
}

export async function openSource(file: PathOrBytes): Promise<FileSource> {
  const size = typeof file === 'string' ? (await stat(file)).size : file.length;
  checkSize(size);

  async function* chunks(onProgress?: OnProgress): AsyncGenerator<Buffer> {
    let read = 0;
    for await (const chunk of typeof file === 'string' ? streamOf(file) : slicesOf(file)) {
      read += chunk.length;
      onProgress?.(read / size);
      yield chunk;
    }
  }

  for await (const head of chunks()) return { file, head, chunks };
  throw new Invalid('sheets.empty');
}

/** For a file that is still arriving. */
export async function* withinFileLimit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length));
    yield chunk;
  }
}

function checkSize(size: number): void {
  if (size <= FILE_LIMITS.streamed) return;
  throw new TooLarge('sheets.tooLarge', { mebibytes: FILE_LIMITS.streamed / MEBIBYTE });
}

function streamOf(path: string): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark: CHUNK_SIZE });
}

function* slicesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
}
