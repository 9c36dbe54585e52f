import { Readable } from 'node:stream';

const CHUNK_LENGTH = 64 * 1024;

/** A stream of the pieces as UTF-8, joined so that each is not a write of its own. */
export function streamOfText(pieces: AsyncIterable<string>): Readable {
  async function* chunks(): AsyncGenerator<string> {
    let chunk = '';
    for await (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk) yield chunk;
  }
  return Readable.from(chunks(), { objectMode: false });
}
