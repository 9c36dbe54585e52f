// The names on a book's form: one field for all of them, and a role and a filing form for each.
import { readNames } from '../../base/text/authors.js';
import { roleNamed } from '../../base/text/authors/roles.js';
import { cleanLine } from '../../base/text/clean.js';
import { typedValues, type FormValues } from '../../web/forms.js';
import { creditOf, tidyCredits, type Credit, type Credited } from '../fields/credits.js';
import { followCredits } from '../fields/follow-credits.js';
import { BOOK_LIMITS } from '../fields/limits.js';
import { withoutRepeats } from '../fields/lists.js';

const ROLE = 'role:';
const FILED_AS = 'filedAs:';

/** A browser would escape these two in a field's name. */
const keyOf = (name: string): string => name.replace(/["\\]/g, '”');

export function creditValues(book: Credited): FormValues {
  const values: FormValues = {};
  for (const name of book.authors) {
    const { role = '', filedAs = '' } = creditOf(book, name);
    values[ROLE + keyOf(name)] = role;
    values[FILED_AS + keyOf(name)] = filedAs;
  }
  return values;
}

/** The `authors` and `credits` that a form sends. Their rules have still to check them. */
export function gatherNames(body: Record<string, unknown>): Credited {
  const values = typedValues(body);
  // A field that is sent several times is a list already.
  const sent = [body.authors ?? []].flat().map(String);
  const lines = sent.flatMap((text) => text.split(/[\r\n]+/).map(cleanLine)).filter(Boolean);
  const shown = shownIn(values, lines);
  const read = Array.isArray(body.authors)
    ? sent.map((name): Credit => ({ name: cleanLine(name) }))
    : readLines(lines, shown.authors, Boolean(values.nameEachLine));

  const authors = withoutRepeats(read.map(({ name }) => name));
  if (Math.max(authors.length, shown.authors.length) > BOOK_LIMITS.names) {
    return { authors, credits: [] };
  }
  const followed = { credits: followCredits(shown, authors) };
  const credits = read.map((credit) => ({ ...creditOf(followed, credit.name), ...credit }));
  return { authors, credits: tidyCredits({ authors, credits }) };
}

/** The people whom the form had when it was opened, with what is now chosen for each. */
function shownIn(values: FormValues, lines: string[]): Credited {
  const keys = Object.keys(values).filter((field) => field.startsWith(ROLE));
  const byKey = new Map(lines.map((line) => [keyOf(line), line]));
  const credits = keys
    .map((field) => field.slice(ROLE.length))
    .map((key) => ({
      name: byKey.get(key) ?? key,
      role: (values[ROLE + key] || undefined) as Credit['role'],
      filedAs: cleanLine(values[FILED_AS + key] ?? '') || undefined,
    }));
  return { authors: credits.map(({ name }) => name), credits };
}

/** Only the page's own form promises a name on each line: a script's lines may be "Lee, Ann". */
function readLines(lines: string[], known: string[], isOwnForm: boolean): Credit[] {
  return lines.flatMap((line) => {
    if (known.includes(line)) return { name: line };
    if (isOwnForm && lines.length > 1) return asTyped(line);
    const { credits, leftOut, isDoubtful } = readNames(
      line,
      lines.length > 1 ? { commas: 'within' } : {},
    );
    const [first, second] = credits;
    const isReworded = !second && !first?.role && first?.name !== line;
    if (isOwnForm && isReworded && (isDoubtful || !/[,，;；]/.test(line))) return asTyped(line);
    const isOneLine = lines.length === 1 || credits.length === 1 || /[;；|、]| \/ /.test(line);
    // A form has no warnings, so what cannot be read whole stays as it is.
    return leftOut.length === 0 && isOneLine ? credits : asTyped(line);
  });
}

/** But for a role in brackets. */
function asTyped(line: string): Credit {
  const [, name, word] = /^(.+?) ?[(（]([^()（）]+)[)）]$/.exec(line) ?? [];
  const role = word && roleNamed(word);
  if (!name || !role) return { name: line };
  return role === 'author' ? { name, role: undefined } : { name, role };
}
