// Alphabets in which some accented letters are letters of their own. They are data, and not
// Intl.Collator, because stored sort keys must not change with the version of Node.

const LATIN = 'abcdefghijklmnopqrstuvwxyz';

interface Tailoring {
  /** The plain letters, if not A to Z. */
  plain?: string;
  /** The letters that follow a plain one, in order. Those joined by = file as one. */
  after: Record<string, string>;
}

const SWEDISH: Tailoring = { after: { z: 'å ä=æ ö=ø' } };
const DANISH: Tailoring = { after: { z: 'æ=ä ø=ö å' } };

// prettier-ignore
const TAILORINGS = {
  cs: { after: { c: 'č', h: 'ch', r: 'ř', s: 'š', z: 'ž' } },
  da: DANISH,
  es: { after: { n: 'ñ' } },
  et: { after: { s: 'š z ž', w: 'õ ä ö ü' } },
  fi: SWEDISH,
  hr: { after: { c: 'č ć', d: 'dž đ', l: 'lj', n: 'nj', s: 'š', z: 'ž' } },
  is: { after: { a: 'á', d: 'ð', e: 'é', i: 'í', o: 'ó', u: 'ú', y: 'ý', z: 'þ æ=ä ö=ø' } },
  nb: DANISH,
  pl: { after: { a: 'ą', c: 'ć', e: 'ę', l: 'ł', n: 'ń', o: 'ó', s: 'ś', z: 'ź ż' } },
  ro: { after: { a: 'ă â', i: 'î', s: 'ș=ş', t: 'ț=ţ' } },
  ru: { plain: 'абвгдежзиклмнопрстуфхцчшщъыьэюя', after: { и: 'й' } },
  sk: { after: { a: 'ä', c: 'č', h: 'ch', o: 'ô', r: 'ř', s: 'š', z: 'ž' } },
  sl: { after: { c: 'č ć', d: 'đ', s: 'š', z: 'ž' } },
  sv: SWEDISH,
  tr: { after: { c: 'ç', g: 'ğ', h: 'ı', o: 'ö', s: 'ş', u: 'ü' } },
  uk: { plain: 'абвгдежзиклмнопрстуфхцчшщьюя', after: { г: 'ґ', е: 'є', и: 'і ї й' } },
} satisfies Record<string, Tailoring>;

/** A language's code, or `plain`, in which É files as E. */
export type Alphabet = 'plain' | keyof typeof TAILORINGS;
export const ALPHABETS = ['plain', ...Object.keys(TAILORINGS)] as [Alphabet, ...Alphabet[]];

/** Yi syllables: letters that sort after those of these alphabets, and that folding leaves alone. */
const FIRST_MARK = 0xa000;

function respeller(code: string, { after }: Tailoring): (text: string) => string {
  const spellings = new Map<string, string>();
  for (const [plain, following] of Object.entries(after)) {
    following.split(' ').forEach((alike, i) => {
      const spelling = plain + String.fromCharCode(FIRST_MARK + i);
      for (const letter of alike.split('=')) spellings.set(letter, spelling);
    });
  }
  const letters = new RegExp([...spellings.keys()].join('|'), 'g');
  const lower = (text: string) =>
    code === 'tr' ? text.toLocaleLowerCase('tr') : text.toLowerCase();
  return (text) =>
    lower(text.normalize('NFC')).replace(letters, (one) => spellings.get(one) ?? one);
}

const RESPELLERS = new Map(
  Object.entries(TAILORINGS).map(([code, tailoring]) => [code, respeller(code, tailoring)]),
);

/** A text whose plain sort key stands where the alphabet files the given one. */
export function respell(text: string, alphabet: Alphabet): string {
  return RESPELLERS.get(alphabet)?.(text) ?? text;
}

/** In order, as capitals. */
export const lettersOf = (alphabet: Alphabet): string[] => LETTERS.get(alphabet) ?? [];

const LETTERS = new Map(ALPHABETS.map((alphabet) => [alphabet, spellOut(alphabet)]));

function spellOut(alphabet: Alphabet): string[] {
  if (alphabet === 'plain') return [...LATIN.toUpperCase()];
  const { plain = LATIN, after }: Tailoring = TAILORINGS[alphabet];
  const staying = [...plain].filter((letter) => respell(letter, alphabet) === letter);
  return staying
    .flatMap((letter) => [letter, ...(after[letter]?.replace(/=\S+/g, '').split(' ') ?? [])])
    .map((letter) => letter.charAt(0).toLocaleUpperCase(alphabet) + letter.slice(1));
}
