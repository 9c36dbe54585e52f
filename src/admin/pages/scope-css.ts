/** The element that holds an owner's page. Being our own, no stray end tag of theirs closes it. */
export const WRAPPER = 'owner-page';

/** A comment, an HTML comment's mark, a string, a bare url(), an escape, or any one character. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|<!--|-->|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|url\([^"')]*\)|\\[^]|[^]/gi;
const IGNORED = /^(?:\/\*|<!--|-->)/;
const HOLDS_RULES = /^\s*@(?:media|supports|layer|container|starting-style)\b/i;
const ROOT = /^(?:html|:root|body)(?![\w-])(?:[\s>]+body(?![\w-]))?/i;
const IMPORTED = /^(\s*@import\s*(?:url\(\s*)?["']?)([^"')]+)/i;

/** A stylesheet's address, at which it is served with `scopeCss` applied. */
export function scopedAddress(address: string): string {
  if (/^data:/i.test(address)) return address;
  return address
    .trim()
    .replace(/^([^?#]*)\??([^#]*)/, '$1?scoped=true&$2')
    .replace(/&$/, '');
}

/** Makes every rule apply inside the wrapper only. Like a browser, it reads on past mistakes. */
export function scopeCss(css: string): string {
  let scoped = '';
  let prelude: string[] = [];
  /** How deep it is inside a rule's declarations, which stay as they are. */
  let depth = 0;

  for (const [token] of css.matchAll(TOKEN)) {
    if (depth > 0) {
      scoped += token;
      depth += Number(token === '{') - Number(token === '}');
    } else if (token === '{' || token === '}' || token === ';') {
      const text = prelude.join('');
      if (token !== '{') scoped += scopeImport(text);
      else scoped += /^\s*@/.test(text) ? text : selectorsIn(prelude).map(scopeSelector).join(', ');
      if (token === '{' && !HOLDS_RULES.test(text)) depth = 1;
      scoped += token;
      prelude = [];
    } else if (!IGNORED.test(token)) {
      prelude.push(token);
    }
  }
  return scoped;
}

function scopeImport(rule: string): string {
  return rule.replace(IMPORTED, (_, start: string, to: string) => start + scopedAddress(to));
}

/** Splits at the commas that are in no brackets. */
function selectorsIn(tokens: string[]): string[] {
  const selectors = [''];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
    if (token === ',' && depth === 0) selectors.push('');
    else selectors[selectors.length - 1] += token;
  }
  return selectors.map((selector) => selector.trim());
}

/** `:where` adds no specificity, so the page's rules rank as they did. */
function scopeSelector(selector: string): string {
  if (ROOT.test(selector)) return selector.replace(ROOT, WRAPPER);
  const inside = `:where(${WRAPPER}) ${selector}`;
  // A class or an id may be the body's, which the wrapper has too.
  return /^[.#]/.test(selector) ? `${inside}, :where(${WRAPPER})${selector}` : inside;
}
