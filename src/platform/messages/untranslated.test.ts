import { expect, test } from 'vitest';
import { sourcesIn, templates } from '../../../test/support/sources.js';

const CODE = /<%[^]*?%>/g;
const COMMENT = /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g;
const THROWN = /new Error\(.*\)/g;
const STRING = /'((?:[^'\\\n]|\\.)*)'|`([^`]*)`/g;
const READ_ALOUD = /\s(?:alt|title|label|placeholder|aria-(?:label|description))="([^"]*)"/g;
const SHOWN = /(?:textContent|innerText|innerHTML|alert|confirm)\s*[=(]\s*['`]([^'`]*)/g;

// Commands and names, which are the same in every language.
const VERBATIM = /<(code|kbd|id|InputEncoding)\b[^>]*>[^<]*<\/\1>/g;
const KEY_NAME = /^(?:Enter|Escape|Tab|Arrow\w+|Key[A-Z]|Alt\+\w)$/;

const hasWords = (text: string) => /\p{L}{2}/u.test(text.replace(/&\w+;|\$\{[^}]*\}/g, ''));
const firstGroups = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((match) => match[1] ?? match[2]);

/** Strings that begin as a sentence or a label does, or go straight into the page. */
function wordsInScript(script: string): string[] {
  const code = script.replace(COMMENT, '').replace(THROWN, '');
  const sentences = firstGroups(code, STRING).filter((text) => /^\p{Lu}\p{Ll}+\b/u.test(text));
  const shown = firstGroups(code, SHOWN).filter(hasWords);
  return [...sentences, ...shown].filter((text) => !KEY_NAME.test(text));
}

function wordsInTemplate(template: string): string[] {
  const markup = template.replace(CODE, '').replace(VERBATIM, '');
  const texts = [...markup.split(/<[^>]*>/), ...firstGroups(markup, READ_ALOUD)];
  const inCode = (template.match(CODE) ?? []).flatMap(wordsInScript);
  return [...texts.filter(hasWords).map((text) => text.trim()), ...inCode];
}

const findIn = (files, wordsIn) =>
  files.flatMap(({ file, text }) => wordsIn(text).map((words) => `${file}: ${words}`));

test.each([
  '<p><%= count %> books</p>',
  '<img src="a.png" alt="A cover">',
  '<button aria-label="close"><%= sign %></button>',
  "<p><%= isLate ? 'Overdue' : '' %></p>",
  "<%~ include('/partials/field', { field: { label: 'Your name' } }) %>",
])('the words in %s are noticed', (template) => {
  expect(wordsInTemplate(template)).toHaveLength(1);
});

test.each(["status.textContent = 'saved';", 'say(`Found ${count} books`);'])(
  'the words in %s are noticed',
  (script) => {
    expect(wordsInScript(script)).toHaveLength(1);
  },
);

test('no view or decorator has words of its own', () => {
  expect(findIn(templates(), wordsInTemplate)).toEqual([]);
});

test('no script has words of its own', () => {
  expect(findIn(sourcesIn('public', '.js'), wordsInScript)).toEqual([]);
});
