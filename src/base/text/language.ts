import { LANGUAGES } from '../languages.js';
import { fold } from './fold.js';

const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const readings = new Map<string, string | null>();
let tagsByName: Map<string, string> | undefined;

/** The BCP 47 tag for a language given as a code or a name: "ger", "de", "German", "Deutsch". */
export function readLanguage(typed: string): string | null {
  let tag = readings.get(typed);
  if (tag === undefined) {
    tag = fromCode(typed.trim()) ?? (tagsByName ??= listNames()).get(fold(typed.trim())) ?? null;
    // Intl is slow, and an import asks the same few questions many times.
    if (readings.size < 1000) readings.set(typed, tag);
  }
  return tag;
}

function fromCode(code: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(code)) return undefined;
  const [tag] = Intl.getCanonicalLocales(code.replaceAll('_', '-'));
  return tag && !/^(und|zxx)/.test(tag) && english.of(tag) ? tag : undefined;
}

function listNames(): Map<string, string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const tags = [...codes, 'grc', 'yue', 'fil', 'haw'].flatMap((code) => fromCode(code) ?? []);
  const names = new Map([['中文', 'zh']]);
  const namerIn = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' });
  const ours = LANGUAGES.map(namerIn);
  for (const tag of tags) {
    for (const namer of [...ours, namerIn(tag)]) {
      const name = fold(namer.of(tag) ?? tag);
      if (!names.has(name)) names.set(name, tag);
    }
  }
  return names;
}
