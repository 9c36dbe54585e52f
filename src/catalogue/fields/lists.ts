import { fold } from '../../base/text/fold.js';

/** Keeps the first spelling of each name, and drops empty ones. */
export function withoutRepeats(list: string[]): string[] {
  const seen = new Set(['']);
  return list.filter((item) => !seen.has(fold(item)) && seen.add(fold(item)));
}

// Someone who edits by SQL may write plain text where JSON belongs. The book must still open.
function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

// Most books have one author, which is then quicker to cut out than to parse.
const ONE_PLAIN_NAME = /^\["[^"\\]*"\]$/;

export function toNames(text: string): string[] {
  if (ONE_PLAIN_NAME.test(text)) return [text.slice(2, -2)];
  const names = fromJson(text);
  return Array.isArray(names) ? names.map(String) : [text].filter(Boolean);
}

export function toExtra(text: string): Record<string, string> {
  if (text === '{}') return {};
  const fields = fromJson(text);
  if (typeof fields !== 'object' || !fields) return text ? { extra: text } : {};
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));
}
