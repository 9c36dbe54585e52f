import { isAscii, isUtf8 } from 'node:buffer';
import type { Message } from '../base/errors.js';
import { CODE_PAGES, guessCodePage, isWestern } from './code-page.js';
import { FILE_LIMITS } from './sheet.js';
import type { FileSource } from './source.js';

/** The encodings that the import page offers. Any that iconv-lite knows can be named. */
export const ENCODINGS = ['utf-8', 'utf-16le', ...Object.values(CODE_PAGES)];

const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  '84319533': 'gb18030',
};
const EVIDENCE_SIZE = 256 * 1024;

export async function detectEncoding(source: FileSource): Promise<string> {
  return markedEncoding(source.head) ?? guessEncoding(await gatherEvidence(source));
}

/** The encoding that a file's first bytes give away. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];

  let zerosAtEven = 0;
  let zerosAtOdd = 0;
  for (let at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) {
    if (at % 2) zerosAtOdd++;
    else zerosAtEven++;
  }
  if (Math.max(zerosAtEven, zerosAtOdd) < head.length / 20) return undefined;
  if (zerosAtOdd > 4 * zerosAtEven) return 'utf-16le';
  return zerosAtEven > 4 * zerosAtOdd ? 'utf-16be' : undefined;
}

/** The first accent may come after thousands of rows, so this looks past what is plain ASCII. */
async function gatherEvidence(source: FileSource): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  let lineLength = 0;
  for await (const chunk of source.chunks()) {
    // A line without end is about to be refused, and that should not wait for the whole file.
    lineLength = /[\r\n{]/.test(chunk.toString('latin1')) ? 0 : lineLength + chunk.length;
    if (lineLength > FILE_LIMITS.record) break;
    if (isAscii(chunk)) continue;
    pieces.push(chunk);
    size += chunk.length;
    if (size >= EVIDENCE_SIZE) break;
  }
  return Buffer.concat(pieces);
}

/** The likeliest encoding of some bytes. Unless it is UTF-8, tell the user: see `encodingNotes`. */
export function guessEncoding(bytes: Buffer): string {
  if (isUtf8(bytes)) return 'utf-8';
  const runs = bytes.toString('latin1').match(/[a-z]?[\x80-\xff]+[a-z]?/gi) ?? [];
  const broken = runs.filter((run) => !isUtf8(Buffer.from(run, 'latin1')));
  const soundCount = runs.length - broken.length;
  if (soundCount > broken.length) return 'utf-8';

  // Western text is next to never valid UTF-8 by chance, so a little of it means stray bytes.
  const codePage = guessCodePage(bytes);
  return soundCount > broken.length / 50 && isWestern(codePage) ? 'utf-8' : codePage;
}

/** A code page is never certain, so a guess at one is always reported. */
export function encodingNotes(guessed: string): Message[] {
  if (guessed.startsWith('utf-')) return [];
  return [{ key: 'sheets.note.encoding', values: { encoding: guessed } }];
}
