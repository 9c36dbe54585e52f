import { createRequire } from 'node:module';

/** By a set's final byte, then by code: the Unicode code point, and 1 if it combines. */
type CodeSets = Record<number, Record<number, [number, 0 | 1] | undefined> | undefined>;

const ESCAPE = 0x1b;
const ASCII = 0x42;
const ANSEL = 0x45;
const EAST_ASIAN = 0x31;
const SPACE = 0x20;
// Letters that were added or changed after the package's tables were made.
const LATE_LETTERS: Record<number, [number, 0] | undefined> = {
  0xae: [0x2bc, 0],
  0xc7: [0xdf, 0],
  0xc8: [0x20ac, 0],
};

let codeSets: CodeSets | undefined;

// Only the tables of the marc8 package are used: its decoder throws at a space between Cyrillic
// words, and calls an API that Node warns about.
function tables(): CodeSets {
  const load = createRequire(import.meta.url);
  return (codeSets ??= (load('marc8/lib/marc8_mapping.js') as { CODESETS: CodeSets }).CODESETS);
}

/** One subfield's text. What MARC-8 does not define becomes U+FFFD. */
export function decodeMarc8(bytes: Buffer): string {
  let low = ASCII;
  let high = ANSEL;
  let text = '';
  let accents = '';
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at] ?? 0;
    if (byte === ESCAPE) {
      const [sequence, between = '', final = ''] = /^.([$(,)!-]*)(.?)/s.exec(
        bytes.toString('latin1', at, at + 5),
      ) ?? [' '];
      if (/[)-]/.test(between)) high = final.charCodeAt(0);
      else low = final === 's' ? ASCII : final.charCodeAt(0);
      at += sequence.length;
      continue;
    }
    const set = byte < 0x80 ? low : high;
    const width = set === EAST_ASIAN && byte > SPACE && at + 3 <= bytes.length ? 3 : 1;
    const [point, combines] = lookUp(set, bytes.readUIntBE(at, width), width);
    at += width;
    // MARC-8 puts an accent before its letter, and Unicode after it.
    if (combines) accents += String.fromCodePoint(point);
    else {
      text += String.fromCodePoint(point) + accents;
      accents = '';
    }
  }
  // An accent across two letters comes in halves; Unicode prefers one mark after the first.
  const joined = (text + accents)
    .replaceAll('\ufe20', '\u0361')
    .replaceAll('\ufe22', '\u0360')
    .replace(/\ufe21|\ufe23/g, '');
  // An accent on a reference has landed on its ampersand.
  return joined.replace(
    /&(\p{M}*)#x(10[\da-f]{4}|[\da-f]{4,5});/giu,
    (_, marks: string, hex: string) => String.fromCodePoint(parseInt(hex, 16)) + marks,
  );
}

function lookUp(set: number, code: number, width: number): [number, 0 | 1] {
  if (code <= SPACE || (set === ASCII && code < 0x80)) return [code, 0];
  // Any set may be called into either half of the bytes.
  const otherHalf = code ^ (width === 3 ? 0x808080 : 0x80);
  const table = tables()[set];
  const late = set === ANSEL ? LATE_LETTERS[code] : undefined;
  return late ?? table?.[code] ?? table?.[otherHalf] ?? [0xfffd, 0];
}
