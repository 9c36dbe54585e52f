import { createRequire } from 'node:module';
import iconv from 'iconv-lite';
import type * as Detector from 'jschardet';
import { looksWestern, soundShare, wordsToJudge } from './spelling.js';

/** The code pages that are told apart: jschardet's name for each, and ours. */
export const CODE_PAGES: Record<string, string> = {
  cp1252: 'windows-1252',
  'mac-roman': 'macintosh',
  cp850: 'cp850',
  cp1250: 'windows-1250',
  'iso8859-2': 'iso-8859-2',
  cp1251: 'windows-1251',
  cp1253: 'windows-1253',
  'iso8859-7': 'iso-8859-7',
  cp1254: 'windows-1254',
  cp1255: 'windows-1255',
  cp1256: 'windows-1256',
  cp1257: 'windows-1257',
  gb18030: 'gb18030',
  big5hkscs: 'big5',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
};

const EVIDENCE_LENGTH = 16 * 1024;
const WESTERN = /[ß-ÿœšž‘’“”–—…«»€£°©®½¡¿\xa0]|(?<![a-z])[À-ÝŒŠŽ]/g;

export function isWestern(codePage: string): boolean {
  return ['windows-1252', 'macintosh', 'cp850'].includes(codePage);
}

/**
 * The detector knows one language at a time, so it takes an English list with a Nesbø and a Brontë
 * for Czech or Lithuanian. Such a list stays Western, unless that garbles it or scores far worse.
 */
export function guessCodePage(bytes: Buffer): string {
  const evidence = evidenceIn(bytes);
  const western = guessWestern(evidence);
  const ranking = rank(evidence);
  const [best] = ranking;
  if (!best) return western;
  const score = ranking.find(({ codePage }) => codePage === western)?.score ?? 0;
  const words = wordsToJudge(iconv.decode(evidence, western));
  // The fewer words there are, the more of a lead is chance.
  const lead = looksWestern(words) ? 1.2 + 3 / Math.max(1, words.length) ** 1.5 : 1;
  return best.score > score * lead ? best.codePage : western;
}

/** The lines that are not plain ASCII, without the control characters that mean "binary". */
function evidenceIn(bytes: Buffer): Buffer {
  const lines = bytes.toString('latin1').split(/[^\t -\xff]+/);
  const text = lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  // Cut at a separator, where no character of two bytes is halved.
  const cut = text.slice(EVIDENCE_LENGTH).search(/[\s,;]|$/);
  return Buffer.from(`${text.slice(0, EVIDENCE_LENGTH + cut)}\n`, 'latin1');
}

/** The detector's confidence, less for a reading with words that no language spells. */
function rank(evidence: Buffer): { codePage: string; score: number }[] {
  // Its models are large, and most files are Unicode.
  const { chardet } = createRequire(import.meta.url)('jschardet') as typeof Detector;
  const includeEncodings = Object.keys(CODE_PAGES);
  return chardet
    .detectAll(evidence, { includeEncodings, compatNames: false, ignoreThreshold: true })
    .flatMap(({ encoding, confidence }) => {
      const codePage = CODE_PAGES[encoding ?? ''];
      if (!codePage) return [];
      const sound = soundShare(wordsToJudge(iconv.decode(evidence, codePage)));
      return { codePage, score: confidence * (0.2 + 0.8 * sound ** 2) };
    })
    .sort((a, b) => b.score - a.score);
}

/** Excel also saves in the old code pages of the Mac and of DOS. */
function guessWestern(bytes: Buffer): string {
  const score = (encoding: string) => iconv.decode(bytes, encoding).match(WESTERN)?.length ?? 0;
  const rival = score('macintosh') >= score('cp850') ? 'macintosh' : 'cp850';
  return score('windows-1252') < 0.75 * score(rival) ? rival : 'windows-1252';
}
