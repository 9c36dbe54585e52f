import { fold } from '../../base/text/fold.js';
import { CREDIT_ROLES, mainAuthors, type Credit } from './credits.js';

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

/** Takes what is a credit, from a column or from a file, and passes over the rest. */
export function creditsIn(list: unknown): Credit[] {
  if (!Array.isArray(list)) return [];
  return (list as (Record<string, unknown> | null)[]).flatMap((item) => {
    if (typeof item?.name !== 'string') return [];
    const { name, filedAs } = item;
    const role = CREDIT_ROLES.find((known) => known === item.role);
    return { name, ...(role && { role }), ...(typeof filedAs === 'string' && { filedAs }) };
  });
}

export function toCredits(text: string | null): Credit[] {
  return text ? creditsIn(fromJson(text)) : [];
}

/** Whom a list names, from a book's row. */
export function toMainAuthors(row: { authors: string; credits: string | null }): string[] {
  const authors = toNames(row.authors);
  const hasRoles = row.credits?.includes('"role"');
  return hasRoles ? mainAuthors({ authors, credits: toCredits(row.credits) }) : authors;
}

export function toExtra(text: string): Record<string, string> {
  if (text === '{}') return {};
  const fields = fromJson(text);
  if (typeof fields !== 'object' || !fields) return text ? { extra: text } : {};
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));
}
