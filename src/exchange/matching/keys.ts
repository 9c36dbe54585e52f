import { hash } from 'node:crypto';
import type { BookRecord } from '../reading/entry.js';
import { nameOf } from './similarity.js';

/** A record, with the hashes by which a later import knows it again. */
export interface KeyedRecord extends BookRecord {
  /** Of its title and first author. */
  nameKey: number;
  sourceKey: number | null;
  /** Of all that it says. */
  fingerprint: number;
}

/** Says that a record with this key and fingerprint went into this book. */
export interface Trace {
  key: number;
  bookId: number;
  fingerprint: number;
}

export function withKeys(record: BookRecord): KeyedRecord {
  const { details, content, sourceId, copies } = record;
  // Many times quicker than a spread that adds properties.
  return Object.assign(record, {
    nameKey: hashOf(nameOf(details)),
    sourceKey: sourceId && hashOf(`\n${sourceId.scope}:${sourceId.id}`),
    fingerprint: hashOf(JSON.stringify([content, copies[0]?.place])),
  });
}

/** The `nameKey` that 0.1.0 gave the record, if it read the first author in another way. */
export function formerNameKey({ details, formerAuthors }: BookRecord): number | undefined {
  if (!formerAuthors || formerAuthors[0] === details.authors[0]) return undefined;
  return hashOf(nameOf({ title: details.title, authors: formerAuthors }));
}

/** 52 bits, which every engine and JavaScript hold exactly. */
export function hashOf(text: string): number {
  return parseInt(hash('sha1', text).slice(0, 13), 16);
}
