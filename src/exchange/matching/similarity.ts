import { PLAIN_KIND } from '../../base/kinds.js';
import { fold } from '../../base/text/fold.js';
import {
  fieldsWith,
  type BookDetails,
  type TextFieldName,
} from '../../catalogue/fields/book-fields.js';
import { matchName } from '../reading/header-names.js';
import { builtInKindNamed, mayNameKinds } from '../reading/kinds.js';

const PLAIN_WORDS = /^[a-zA-Z\d]+(?: [a-zA-Z\d]+)*$/;
const ARTICLE = /^(?:the|an?) (?=.)/;
const VOLUME_WORD =
  /\b(?:volume|vol|v|part|pt|book|bk|no|band|bd|teil|tome|tomo|t) ?(?=\d|[ivx]+\b)/g;
const NAMES_A_VOLUME =
  /^ (?:\d+|[ivx]+|[上中下]\S?|第.+)$| vol |\b(?:volume|part|book) (?:one|two|three)\b/;
const EDITION = /^(?:edition|édition|auflage|edición|binding|format|issue)$/i;
const OF_AN_EDITION = fieldsWith<TextFieldName>('identifiesEdition');

/** Without case, accents and punctuation, but "C++" is not "C#". */
function wordsOf(text: string): string {
  if (PLAIN_WORDS.test(text)) return text.toLowerCase();
  const folded = fold(text);
  const words = folded
    .replace(/['’ʼ]/g, '')
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}\p{M}\p{S}#]+/gu, ' ');
  return words.trim() || folded;
}

function titleWords(title: string): string {
  return wordsOf(title).replace(ARTICLE, '').replace(VOLUME_WORD, 'vol ');
}

/** "J. K. Lee", "JK Lee" and "Lee J.K." are the same letters. */
function personKey(name: string): string {
  const words = wordsOf(name).split(' ');
  const initials = words.filter((word) => word.length <= 2).join('');
  return [...words.filter((word) => word.length > 2).sort(), initials].join(' ');
}

/** Equal for books of one title and first author. */
export function nameOf({
  title,
  authors: [author = ''],
}: Pick<BookDetails, 'title' | 'authors'>): string {
  return `${titleWords(title)}\n${personKey(author)}`;
}

/** "Tides" is like "Tides: A Novel", but "Tides, Vol 1" is not like "Tides, Vol 2" or "Tides". */
export function haveLikeTitles(a: BookDetails, b: BookDetails): boolean {
  const whole = ({ title, subtitle }: BookDetails) => titleWords(`${title} ${subtitle ?? ''}`);
  const [short = '', long = ''] = [whole(a), whole(b)].sort((x, y) => x.length - y.length);
  const isBeginning = `${long} `.startsWith(`${short} `);
  const rest = long.slice(short.length);
  return isBeginning && !NAMES_A_VOLUME.test(rest) && !differ(a.seriesNumber, b.seriesNumber);
}

/** Enough to believe an id or a barcode that another library could have used as well. */
export function couldBeTheSame(a: BookDetails, b: BookDetails): boolean {
  const people = new Set(a.authors.map(personKey));
  const shareAnAuthor = b.authors.some((name) => people.has(personKey(name)));
  const isAnonymous = a.authors.length === 0 || b.authors.length === 0;
  const areAlike = a.isbn && b.isbn ? a.isbn === b.isbn : shareAnAuthor || isAnonymous;
  return areAlike && haveLikeTitles(a, b);
}

/** For books of one name: nothing that both tell of their edition disagrees. */
export function couldBeOneEdition(a: BookDetails, b: BookDetails): boolean {
  return (
    !OF_AN_EDITION.some((field) => differ(a[field], b[field])) &&
    !differ(editionOf(a), editionOf(b)) &&
    !differ(a.language?.split('-')[0], b.language?.split('-')[0]) &&
    !Object.keys(a.extra).some(
      (name) => EDITION.test(name) && differ(a.extra[name], b.extra[name]),
    ) &&
    areOfOneKind(a, b)
  );
}

export function areOfOneKind(a: BookDetails, b: BookDetails): boolean {
  return a.kind === b.kind || kindOf(a) === kindOf(b);
}

/** A film that 0.1.0 imported is a book that has "DVD" among its extra fields. */
function kindOf({ kind, extra, isbn }: BookDetails): string {
  if (kind !== PLAIN_KIND) return kind;
  const [, text = ''] = Object.entries(extra).find(([name]) => mayNameKinds(name)) ?? [];
  return builtInKindNamed(text, isbn !== null)?.kind ?? kind;
}

/** A book that 0.1.0 imported has its edition among the extra fields. */
function editionOf({ edition, extra }: BookDetails): string | undefined {
  return (
    edition ?? Object.entries(extra).find(([name]) => matchName(name)?.field === 'edition')?.[1]
  );
}

function differ<T extends string | number>(a: T | null = null, b: T | null = null): boolean {
  if (a === null || b === null || a === b) return false;
  return typeof a === 'number' || wordsOf(String(a)) !== wordsOf(String(b));
}
