import { hash } from 'node:crypto';
import { serial } from '../../base/input.js';

/**
 * From the library's id and not its host, which may change. Nobody can own such a domain.
 * The id is hashed, since an import trusts a file that names it.
 */
export const domainOf = (libraryId: string): string =>
  `dustjacket-${hash('sha256', `oai ${libraryId}`).slice(0, 12)}.invalid`;

export const identifierOf = (domain: string, bookId: number): string => `oai:${domain}:${bookId}`;

export function bookIdIn(domain: string, identifier: string): number | undefined {
  const id = serial.safeParse(identifier.split(':')[2]).data;
  return id !== undefined && identifierOf(domain, id) === identifier ? id : undefined;
}
