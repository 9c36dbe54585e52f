import type { BookDetails } from '../../../catalogue/fields/book-fields.js';

export interface Description {
  /** As the service has them, not yet checked. */
  details: Partial<Record<keyof BookDetails, unknown>>;
  coverUrl?: string | undefined;
}

/** One service, as the admin set it up: what to ask it, and how to read its answer. */
export interface Source {
  question(isbn: string): URL;
  /** Undefined if it does not know the book. Throws if the answer is not of this service. */
  read(answer: string, isbn: string): Description | undefined;
  /** Where its covers may come from, besides its own address. */
  coverHosts?: RegExp | undefined;
  /** The least time between two questions. */
  gapMs: number;
}

/** A path under a service's address, which may itself have one. */
export function under(address: string, path: string, query: Record<string, string>): URL {
  const url = new URL(address);
  url.pathname = url.pathname.replace(/\/$/, '') + path;
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url;
}
