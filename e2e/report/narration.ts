// Turns what a spec asks of a page object into the steps of the report, so specs need say no more.
import { test, type Locator } from '@playwright/test';
import { DAY, MINUTE } from '../../dist/base/clock.js';
import type { Library } from '../library.js';
import { capitalised, inWords, spaced } from './words.js';

/** Where a method's own name would not tell a reader what happens. */
const PHRASES: Record<string, string> = {
  addBook: 'the library has the book',
  addClassics: 'the library has the sample classics',
  addUser: 'the library has the person',
  expectAccessible: 'see that the page is accessible, and fits every screen',
  expectOneDocument: 'see that the page is well formed',
  fill: 'fill in',
  fire: 'scan, without waiting,',
  key: 'press the key',
  signIn: 'sign in as',
  complete: 'set up the library and its admin:',
  lend: 'scan a card and books:',
  map: 'match the columns:',
  content: 'page',
  fact: 'entry',
  added: 'list of added books',
  earlier: 'list of earlier scans',
  missing: 'list of missing books',
  mostBorrowed: 'list of most borrowed books',
  notSent: 'list of unsent scans',
  offline: 'warning of a lost connection',
  theirBooks: 'list of their books',
  toCheck: 'list of scans to check',
  unsent: 'warning of unsent scans',
  waiting: 'list of waiting scans',
  text: 'wording',
};

const isLocator = (value: unknown): value is Locator =>
  typeof (value as Locator | undefined)?.waitFor === 'function';

const partNamed = (phrase: string) =>
  /[^s]s$/.test(phrase) && !/ of |status/.test(phrase) ? `the list of ${phrase}` : `the ${phrase}`;

/** Each action becomes a step, and each part of the page gets a name. */
export function narrated<T extends object>(subject: T, only?: string[]): T {
  const own = spaced(subject.constructor.name).trim();
  return new Proxy(subject, {
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof name !== 'string' || name === 'constructor') return member;
      if (only && !only.includes(name)) return member;
      const phrase = name === 'visit' ? `go to the ${own}` : (PHRASES[name] ?? spaced(name));
      if (isLocator(member)) return member.describe(partNamed(phrase));
      if (typeof member !== 'function') return member;

      return (...given: unknown[]) => {
        const result = member.apply(target, given);
        const words = `${phrase} ${inWords([...new Set(given)])}`.trim();
        if (isLocator(result)) return result.describe(`the ${words}`);
        if (!(result instanceof Promise)) return result;
        // The step takes up its failure a moment later.
        result.catch(() => {});
        return test.step(capitalised(words), () => result);
      };
    },
  });
}

/** The library's own part in a story: what it holds, and the time that passes. */
export function narratedLibrary(library: Library): Library {
  function advance(ms: number) {
    library.clock.advance(ms);
    const [unit, length] = ms >= DAY ? ['day', DAY] : ['minute', MINUTE];
    const format = new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' });
    void test.step(`Time passes: ${format.format(Math.round(ms / length))}`, () => {});
  }
  const timed = { ...library, clock: { ...library.clock, advance } };
  return narrated(timed, ['addBook', 'addClassics', 'addUser']);
}
