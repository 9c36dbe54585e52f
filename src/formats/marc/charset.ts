/* eslint-disable no-control-regex -- MARC's delimiters and escapes are control characters */
// The encodings of ISO 2709. A leader often names the wrong one, so the bytes decide.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Invalid } from '../../base/errors.js';
import { decodeUtf8, mendStrays } from '../decode.js';
import { guessEncoding } from '../encoding.js';
import { decodeIso5426 } from './iso5426.js';
import { decodeMarc8 } from './marc8.js';

/** Takes bytes as Latin-1 text. */
export type Decoder = (raw: string) => string;

interface LibrarySet {
  decode: (bytes: Buffer) => string;
  /** A letter with its accents, or any other byte of the upper half. */
  character: RegExp;
  /** Valid, but likelier a word in a code page: "Véronique", and not "Vřonique". */
  unlikely: RegExp;
  /** Remembers `weightOf`, since a catalogue repeats the same few letters. */
  weights: Map<string, number>;
}

const SETS = {
  'marc-8': {
    decode: decodeMarc8,
    weights: new Map(),
    character: /\xeb\w[\xe0-\xea]?\xec\w|[\xe0-\xfe]{1,3}[^\x1d-\x1f]?|[\x80-\xff]/g,
    unlikely:
      /(?<=[^\WAEIOUYaeiouy])\xe9[cdlnrstz]|(?<=[aeou])\xf1|\xe7[ao]|[\xc1-\xc3\xc8][aeiou]/g,
  },
  'iso-5426': {
    decode: decodeIso5426,
    weights: new Map(),
    character: /[\xc0-\xdf]{1,3}[^\x1d-\x1f]?|[\x80-\xff]/g,
    unlikely: /(?<=[a-z])[\xe1\xe2\xe8-\xea\xf3\xfc]|(?<=[A-Z])[\xe1\xe2\xe8-\xea][a-z]|\xf1[ao]/g,
  },
} satisfies Record<string, LibrarySet>;
type SetName = keyof typeof SETS;

export const LIBRARY_ENCODINGS = Object.keys(SETS);
export const isCodePage = (name: string): boolean => !(name in SETS) && !name.startsWith('utf-');

const HIGH = /[\x80-\xff]/;
const bytesOf = (raw: string) => Buffer.from(raw, 'latin1');

export function decoderOf(encoding: string): Decoder {
  const name = encoding.toLowerCase().replace(/^(marc|iso|utf)[ _]?(8|5426)$/, '$1-$2');
  if (!Object.hasOwn(SETS, name) && !iconv.encodingExists(name)) {
    throw new Invalid('sheets.unknownEncoding', { encoding });
  }
  const decode = (bytes: Buffer) => {
    if (name === 'utf-8') return mendStrays(decodeUtf8(bytes));
    return name in SETS ? SETS[name as SetName].decode(bytes) : iconv.decode(bytes, name);
  };
  return (raw) => (/^[ -%'-~]*$/.test(raw) ? raw : decode(bytesOf(raw)));
}

interface Votes {
  pro: number;
  contra: number;
}

export interface Charsets {
  /** Of the file as a whole. */
  usual: string;
  /** Files are joined from several sources, so a record may plainly differ. */
  of(raw: string): string;
}

/** From a sample of a file's records. `set` is the one that its kind of MARC has. */
export function detectCharsets(sample: string[], set: SetName): Charsets {
  const other = set === 'marc-8' ? 'iso-5426' : 'marc-8';

  /** The record's encoding where that is plain, else how well it fits `set`. */
  function judge(raw: string): string | Votes {
    const evident = evidentEncoding(raw);
    if (evident) return evident;
    const votes = votesFor(raw, SETS[set]);
    const rival = 2 * votes.contra > votes.pro && votesFor(raw, SETS[other]);
    return rival && rival.contra === 0 && rival.pro > 1 ? other : votes;
  }

  const verdicts = sample.map(judge);
  const open = verdicts.filter((verdict) => typeof verdict !== 'string');
  const sum = (side: keyof Votes) => open.reduce((total, votes) => total + votes[side], 0);
  const isUnicode = 2 * verdicts.filter((verdict) => verdict === 'utf-8').length >= sample.length;
  const isInCodePage = !isUnicode && 2 * sum('contra') > sum('pro');
  let codePage = isInCodePage
    ? guessFrom(sample.filter((_, i) => typeof verdicts[i] !== 'string'))
    : undefined;

  return {
    usual: codePage ?? (isUnicode ? 'utf-8' : set),
    of(raw) {
      const verdict = judge(raw);
      if (typeof verdict === 'string') return verdict;
      const { pro, contra } = verdict;
      const fits = isInCodePage ? contra === 0 && pro > 2 : contra < 2 * pro + 2;
      return fits ? set : (codePage ??= guessFrom([raw]));
    },
  };
}

/** Without the subfield codes, which would join the words. */
function guessFrom(raws: string[]): string {
  const texts = raws.map((raw) => raw.replace(/\x1f./gs, '\n'));
  return guessEncoding(bytesOf(texts.join('\n')));
}

function evidentEncoding(raw: string): string | undefined {
  const claimsUnicode = raw[9] === 'a';
  if (!claimsUnicode && /\x1b[$(),bgps-]/.test(raw)) return 'marc-8';
  if (!HIGH.test(raw)) return claimsUnicode ? 'utf-8' : 'marc-8';
  const bytes = bytesOf(raw);
  if (isUtf8(bytes)) return 'utf-8';
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(raw)) return undefined;
  const text = decodeUtf8(bytes);
  const strays = text.match(/[\udc80-\udcff]/gu)?.length ?? 0;
  const sound = (text.match(/[^\0-\x7f]/gu)?.length ?? 0) - strays;
  return sound * (claimsUnicode ? 3 : 1) > strays ? 'utf-8' : undefined;
}

/** Text in another encoding has undefined bytes, and accents on what takes none. */
function votesFor(raw: string, { decode, character, unlikely, weights }: LibrarySet): Votes {
  const doubted = raw.match(unlikely)?.length ?? 0;
  const votes = { pro: 0, contra: doubted };
  // An accent may stand on a letter that is written as a reference.
  for (const [bytes] of raw.replace(/[\xe0-\xfe]{1,3}&#x/g, '').matchAll(character)) {
    const weight = weights.get(bytes) ?? weightOf(decode(bytesOf(bytes)).normalize('NFC'));
    if (weights.size < 10_000) weights.set(bytes, weight);
    votes[weight > 0 ? 'pro' : 'contra'] += Math.abs(weight);
  }
  return { pro: Math.max(0, votes.pro - doubted), contra: votes.contra };
}

function weightOf(character: string): number {
  if (/\ufffd|^\P{L}?\p{M}/u.test(character)) return -2;
  if (/^\p{L}(?:\u0361.+)?$/u.test(character)) return 1;
  return /\p{M}/u.test(character) ? -1 : 0;
}
