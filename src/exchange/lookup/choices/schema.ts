import { z } from 'zod';
import { optional, singleLine } from '../../../base/input.js';
import { CATALOGUE_NAMES, SRU_CATALOGUES } from './catalogues.js';

export const SERVICE_NAMES = ['openLibrary', 'googleBooks', 'sru'] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

/** What is null has its usual value. */
export interface Choices {
  order: ServiceName[];
  contact: string | null;
  googleBooksKey: string | null;
  openLibraryUrl: string | null;
  googleBooksUrl: string | null;
  sruUrl: string | null;
  sruIndex: string | null;
  sruSchema: string | null;
}

const service = optional(z.enum(SERVICE_NAMES));
const word = optional(
  singleLine(200).regex(/^[\w.:/@-]+$/, { error: 'lookup.services.notOneWord' }),
);
const address = optional(
  singleLine(1000).refine(isWebAddress, { error: 'lookup.services.notAddress' }),
);

export const choicesInput = z
  .object({
    first: service,
    second: service,
    third: service,
    // It goes into a header, which holds only ASCII.
    contact: optional(singleLine(254).pipe(z.email({ error: 'lookup.services.notEmail' }))),
    googleBooksKey: word,
    openLibraryUrl: address,
    googleBooksUrl: address,
    /** Not stored: it fills in the next three. */
    sruCatalogue: optional(z.enum(CATALOGUE_NAMES)),
    sruUrl: address,
    sruIndex: word,
    sruSchema: word,
  })
  .transform(({ first, second, third, sruCatalogue, ...rest }): Choices => {
    const order = [first, second, third].filter((name) => name !== null);
    if (sruCatalogue) order.push('sru');
    return {
      ...rest,
      ...(sruCatalogue && SRU_CATALOGUES[sruCatalogue]),
      order: [...new Set(order)],
    };
  });

function isWebAddress(typed: string): boolean {
  if (!/^https?:\/\//i.test(typed) || !URL.canParse(typed)) return false;
  const { username, password } = new URL(typed);
  return !username && !password;
}
