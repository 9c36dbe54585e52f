import { asciiDigits } from '../../../base/text/digits.js';

type Rule = [RegExp, string];

// Plurals and singulars of English, Spanish and German. A form that is no word finds nothing.
const ENDINGS: Rule[] = [
  [/(?<=...)(?<!s)s$/, ''],
  [/(?<=..[^aeiou]|..o)es$/, ''],
  [/(?<=..)ies$/, 'y'],
  [/(?<=..)ys?$/, 'ies'],
  [/(?<=..)ves$/, 'f'],
  [/(?<=..)ves$/, 'fe'],
  [/(?<=..)fe?s?$/, 'ves'],
  [/(?<=..)ces$/, 'z'],
  [/(?<=..)z$/, 'ces'],
  [/(?<=..[a-rt-z])$/, 's'],
  [/(?<=..[hsxzonlrd])$/, 'es'],
  [/(?<=....)(?<=e)n$/, ''],
  [/(?<=....e)$/, 'n'],
  [/man$/, 'men'],
  [/men$/, 'man'],
];
const UMLAUT: Rule = [/(?<=[aou])(?<!qu)e/g, ''];

// Arabic and Persian keyboards give different letters that look the same.
const LOOKALIKES: Rule[][] = [
  [
    [/[یى]/g, 'ي'],
    [/ک/g, 'ك'],
  ],
  [
    [/[يى]/g, 'ی'],
    [/ك/g, 'ک'],
  ],
];
const LAST_LETTERS: Rule[] = [
  [/ه$/, 'ة'],
  [/ة$/, 'ه'],
  [/[يی]$/, 'ى'],
];
/** Arabic and Hebrew join the article to its word. */
const ARTICLES: Rule[] = [
  [/^(?:[وبف]?ال|لل)(?=..)/, ''],
  [/^(?!ال)(?=\p{sc=Arabic})/u, 'ال'],
  [/^ה(?=..)/, ''],
  [/^(?=\p{sc=Hebrew})/u, 'ה'],
];

const SAME_WORDS = `
  1 one first, 2 two second ii, 3 three third iii, 4 four fourth iv, 5 five fifth, 6 six sixth vi,
  7 seven seventh vii, 8 eight viii, 9 nine ix, 10 ten, 11 eleven, 12 twelve, 13 thirteen,
  20 twenty, 50 fifty, 100 hundred, child children childs, mouse mice, tooth teeth, foot feet,
  goose geese, person people, mr mister, dr doctor, st saint`;
const SYNONYMS = new Map(
  SAME_WORDS.split(',')
    .map((group) => group.trim().split(' '))
    .flatMap((group) => group.map((word) => [word, group] as const)),
);

/** Other ways to write the same word: its plural, "muller" for "mueller", "7" for "seven". */
export function formsOf(word: string): string[] {
  const forms = /^[a-z]+$/.test(word) ? applied([...ENDINGS, UMLAUT], word) : inOtherScripts(word);
  return [...new Set([...(SYNONYMS.get(word) ?? []), ...forms])].filter((form) => form !== word);
}

function inOtherScripts(word: string): string[] {
  const plain = asciiDigits(word).replaceAll('ـ', '');
  const spelt = LOOKALIKES.map((rules) =>
    rules.reduce((text, [letters, other]) => text.replace(letters, other), plain),
  );
  return [plain, ...spelt]
    .flatMap((form) => [form, ...applied(LAST_LETTERS, form)])
    .flatMap((form) => [form, ...applied(ARTICLES, form)]);
}

function applied(rules: Rule[], word: string): string[] {
  return rules.map(([pattern, replacement]) => word.replace(pattern, replacement));
}
