// How people get a word wrong. Nothing here knows what any search can forgive.

export interface Dice {
  chance(share: number): boolean;
  pick<T>(items: readonly T[]): T;
}

export function diceOf(random: () => number): Dice {
  return {
    chance: (share) => random() < share,
    pick: (items) => items[Math.floor(random() * items.length)]!,
  };
}

const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

function keysBeside(letter: string): string[] {
  const row = ROWS.findIndex((keys) => keys.includes(letter));
  const at = ROWS[row]?.indexOf(letter) ?? 0;
  const steps = [
    [0, -1],
    [0, 1],
    [-1, 0],
    [-1, 1],
    [1, -1],
    [1, 0],
  ] as const;
  const keys = steps.flatMap(([down, right]) => ROWS[row + down]?.[at + right] ?? []);
  return row < 0 ? [letter] : keys;
}

/** A slip of the finger, anywhere in the word, its first letter included. */
export function mistype(word: string, { pick }: Dice): string {
  const letters = [...word];
  const at = pick([...letters.keys()]);
  const [here, next = ''] = [letters[at]!, letters[at + 1]];
  const [before, after] = [letters.slice(0, at).join(''), letters.slice(at + 2).join('')];
  const beside = pick(keysBeside(here));
  const typed = pick([next, next + here, beside + next, here + beside + next, here + here + next]);
  return before + typed + after;
}

const BY_EAR: [RegExp, string][] = [
  [/([a-z])\1/, '$1'],
  [/(?<=[aeiou])([lmnprst])(?=[aeiou])/, '$1$1'],
  [/ie/, 'ei'],
  [/ei/, 'ie'],
  [/ph/, 'f'],
  [/ea/, 'ee'],
  [/ee/, 'ea'],
  [/ight/, 'ite'],
  [/tion/, 'shun'],
  [/ck/, 'k'],
  [/c(?=[aou])/, 'k'],
  [/c(?=[ei])/, 's'],
  [/^kn/, 'n'],
  [/^wr/, 'r'],
  [/^wh/, 'w'],
  [/ou/, 'o'],
  [/(?<=..)y/, 'i'],
  [/y$/, 'ie'],
  [/(?<=..)er$/, 'or'],
  [/(?<=..)or$/, 'er'],
  [/ent$/, 'ant'],
  [/ance$/, 'ence'],
  [/le$/, 'el'],
  [/(?<=...)e$/, ''],
  [/ai(.)$/, 'a$1e'],
  [/(?<=...)a(?=..)/, 'e'],
];

/** The word as it sounds, if it has any of the usual traps. */
export function misspell(word: string, { pick }: Dice): string {
  const traps = BY_EAR.filter(([pattern]) => pattern.test(word));
  return traps.length > 0 ? word.replace(...pick(traps)) : word;
}

/** The plural of a singular and the singular of a plural, as a child might make them. */
export function otherNumber(word: string, { chance }: Dice): string {
  if (/ies$/.test(word)) return word.replace(/ies$/, chance(0.7) ? 'y' : 'ys');
  if (/(?:ch|sh|ss|x)es$/.test(word)) return word.slice(0, -2);
  if (/[^s]s$/.test(word)) return word.slice(0, -1);
  if (/[^aeiou]y$/.test(word) && chance(0.7)) return word.replace(/y$/, 'ies');
  return /(?:ch|sh|s|x)$/.test(word) ? `${word}es` : `${word}s`;
}
