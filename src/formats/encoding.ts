import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { FILE_LIMITS } from './sheet.js';
import type { FileSource } from './source.js';

/** The encodings that the import page offers. Any that iconv-lite knows can be named. */
// prettier-ignore
export const ENCODINGS = [
  'utf-8', 'utf-16le', 'windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251',
  'windows-1253', 'windows-1254', 'windows-1255', 'windows-1256', 'windows-1257', 'gb18030', 'big5',
  'shift_jis', 'euc-kr',
] as const;

const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  '84319533': 'gb18030',
};
const EVIDENCE_SIZE = 256 * 1024;
const WESTERN = /[ß-ÿœšž‘’“”–—…«»€£°©®½¡¿\xa0]|(?<![a-z])[À-ÝŒŠŽ]/g;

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

function guessEncoding(bytes: Buffer): string {
  if (isUtf8(bytes)) return 'utf-8';
  const runs = bytes.toString('latin1').match(/[a-z]?[\x80-\xff]+[a-z]?/gi) ?? [];
  const broken = runs.filter((run) => !isUtf8(Buffer.from(run, 'latin1')));
  const soundCount = runs.length - broken.length;

  if (soundCount <= broken.length && isJapanese(bytes)) return 'shift_jis';

  // Accents stand alone inside words; other scripts fill whole words.
  const accents = broken.filter((run) => /^(?:.|[a-z].{1,3}|.{1,2}[a-z])$/is.test(run));
  if (accents.length < broken.length / 2 && soundCount <= broken.length) {
    const eastern = guessEastern(bytes);
    if (eastern) return eastern;
  }
  // Western text is next to never valid UTF-8 by chance, so a little of it means stray bytes.
  return soundCount > broken.length / 50 ? 'utf-8' : guessWestern(bytes);
}

function isJapanese(bytes: Buffer): boolean {
  const text = iconv.decode(bytes, 'shift_jis');
  return /[ぁ-ヿ]{3}/.test(text) && share(text, /[ぁ-ヿ]/g) > 0.2;
}

function guessEastern(bytes: Buffer): string | undefined {
  if (share(iconv.decode(bytes, 'gb18030'), /[\ufffd\p{Co}]/gu) < 0.01) return 'gb18030';
  return share(iconv.decode(bytes, 'windows-1251'), /[А-я]/g) > 0.9 ? 'windows-1251' : undefined;
}

/** How much of what is not ASCII in a text is these letters. */
function share(text: string, letters: RegExp): number {
  return (text.match(letters)?.length ?? 0) / text.replace(/\p{ASCII}+/gu, '').length;
}

/** Excel also saves in the old code pages of the Mac and of DOS. */
function guessWestern(bytes: Buffer): string {
  const score = (encoding: string) => iconv.decode(bytes, encoding).match(WESTERN)?.length ?? 0;
  const rival = score('macintosh') >= score('cp850') ? 'macintosh' : 'cp850';
  return score('windows-1252') < 0.75 * score(rival) ? rival : 'windows-1252';
}
