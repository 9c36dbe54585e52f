// What a name in a MARC record did for the book. The lists of terms are model-written.
import { fold } from '../../base/text/fold.js';
import type { CreditRole } from '../../catalogue/fields/credits.js';

/** A publisher, and `other` such as a printer or a former owner, had no part in the content. */
export type Part = 'author' | CreditRole | 'publisher' | 'other';

/** MARC 21's and UNIMARC's codes, then terms. Of a name's several parts, the first here counts. */
const PARTS: [Part, codes: string, terms: RegExp][] = [
  [
    'author',
    'aut cre cmp lyr dub aus 070 230 330 520 690',
    /^(?:(?:joint |co-?)?aut(?:h?or|eur|ore|ora|rice)?|verf(?:asser(?:in)?)?|creator|composer|writer|forfatter|forfattare)$/,
  ],
  [
    'editor',
    'edt edc com 340 220 651',
    /^(?:(?:joint |co-?)?(?:eds?|editor|comp|compiler)|hrsg|hg|red|dir)\b|^(?:herausgeber|redakt|editeur scientifique|directeur de publication|curator)/,
  ],
  [
    'translator',
    'trl 730',
    /^(?:joint )?(?:tr|trans|transl|trad)\b|^(?:translat|tradu|ubers|vertal|overs)/,
  ],
  ['illustrator', 'ill 440', /^(?:joint )?(?:il|ill|ills|illus)\b|^il{1,2}ustr/],
  ['narrator', 'nrt 550', /^(?:narra|reader|read by|erzahler|sprecher)/],
  ['contributor', 'ctb', /^contribut/],
  ['publisher', 'pbl 650', /^(?:pub|publ|publisher|verlag|verleger|editeur commercial|uitgever)$/],
  [
    'other',
    'prt pop dst fmo own dnr dpt bsl bnd mfr dte cph 110 160 280 310 320 390 610 620',
    /^(?:printer|distribut|(?:former |current )?owner|donor|depositor|bookseller|binder|manufacturer|dedicatee|copyright holder|druck|vertrieb|vorbesitz|fruhere\w? eigentumer|imprimeur|impresor|ancien possesseur|antiguo poseedor)/,
  ],
];

const BY_CODE = new Map(
  PARTS.flatMap(([part, codes]) => codes.split(' ').map((code) => [code, part] as const)),
);

/**
 * From relators as codes ($4), which may be addresses, or as terms ($e). `unlisted` is for a part
 * such as the writer of a preface. Undefined if there is no relator.
 */
export function partOf(codes: string[], terms: string[], unlisted: Part): Part | undefined {
  // A term beside a code says the same, in a language that may not be known here.
  const known = codes.filter((code) => /(?:^|relators\/)(?!oth|000)\w{3}\.?$/.test(code));
  const parts = (known.length > 0 ? known : [...terms, ...codes.filter(isWord)])
    .flatMap((text) => fold(text).split(/,| and | & /))
    .map((text) => text.replace(/^.*relators\/|^[\s([]+/, '').replace(/[\s.;:)\]]{1,9}$/, ''))
    .filter(Boolean)
    .map(
      (text) => BY_CODE.get(text) ?? PARTS.find(([, , term]) => term.test(text))?.[0] ?? unlisted,
    );
  return PARTS.find(([part]) => parts.includes(part))?.[0];
}

const isWord = (code: string) => /^[\p{L}. ]{4,}$/u.test(code);

/** For the export. */
export const RELATOR_CODES: Record<CreditRole, string> = {
  editor: 'edt',
  translator: 'trl',
  illustrator: 'ill',
  narrator: 'nrt',
  contributor: 'ctb',
};
