import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Invalid } from '../base/errors.js';

// A stray byte, one that is not valid UTF-8, is kept as a lone surrogate, which no valid text
// holds, until its row is known and can get a warning.
const STRAY_OFFSET = 0xdc00;
const STRAY = /[\udc80-\udcff]/u;
const STRAYS = /([\udc80-\udcff])([aeiou]?)/giu;
// Library systems leak MARC-8, where an accent comes before its letter.
const MARC8_ACCENTS: Record<number, string> = { 0xe2: '\u0301', 0xe5: '\u0304', 0xe8: '\u0308' };

/** The text of a file, piece by piece and without its byte order mark. See `mendStrays`. */
export async function* decode(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding)) throw new Invalid('sheets.unknownEncoding', { encoding });
  const decoder = /^utf-?8$/i.test(encoding) ? createUtf8Decoder() : iconv.getDecoder(encoding);
  let isFirst = true;
  for await (const chunk of chunks) {
    const text = decoder.write(chunk);
    yield isFirst ? text.replace(/^\ufeff+/, '') : text;
    isFirst = false;
  }
  yield decoder.end() ?? '';
}

export function hasStrays(text: string): boolean {
  return STRAY.test(text);
}

/** Reads each stray byte, where it stands, as the character that it most likely was. */
export function mendStrays(text: string): string {
  return text.replace(STRAYS, (_, stray: string, vowel: string) => {
    const byte = stray.charCodeAt(0) - STRAY_OFFSET;
    const accent = vowel && MARC8_ACCENTS[byte];
    if (accent) return (vowel + accent).normalize('NFC');
    return iconv.decode(Buffer.of(byte), 'windows-1252') + vowel;
  });
}

/** UTF-8, with its stray bytes kept for `mendStrays`. */
export function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\xc2-\xf4][\x80-\xbf]{1,3}|[\x80-\xff]/g, (run) => {
    const sequence = Buffer.from(run, 'latin1');
    const first = sequence.subarray(0, lengthOfSequence(run.charCodeAt(0)));
    const soundLength = isUtf8(first) ? first.length : 0;
    const strays = [...sequence.subarray(soundLength)].map((byte) => STRAY_OFFSET + byte);
    return sequence.toString('utf8', 0, soundLength) + String.fromCharCode(...strays);
  });
}

function createUtf8Decoder(): { write(chunk: Buffer): string; end(): string } {
  let rest: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const end = endOfWholeCharacters(bytes);
      rest = bytes.subarray(end);
      return decodeUtf8(bytes.subarray(0, end));
    },
    end: () => decodeUtf8(rest),
  };
}

function endOfWholeCharacters(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte >= 0xc0 && lengthOfSequence(byte) > back) return bytes.length - back;
  }
  return bytes.length;
}

function lengthOfSequence(firstByte: number): number {
  if (firstByte >= 0xf0) return 4;
  return firstByte >= 0xe0 ? 3 : 2;
}
