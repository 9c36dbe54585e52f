import { take } from '../../../base/batches.js';
import { Invalid } from '../../../base/errors.js';
import { readQuery, type SearchQuery } from '../query.js';
import { forgive } from './forgiving.js';
import type { Sources } from './inspection.js';

/** For the exact search, where it finds nothing: what the text was taken to mean, if that does. */
export async function didYouMean(
  sources: Sources,
  text: string,
  query: SearchQuery,
): Promise<string | null> {
  const { scanner } = sources;
  const finds = async (sought: SearchQuery) => (await take(scanner.scan(sought), 1)).length > 0;
  if (!text || (await finds(query))) return null;

  const meant = (await forgive(sources, { text, filters: {}, query, exact: [] })).meaning?.text;
  try {
    return meant && (await finds(readQuery(meant, scanner.anyField))) ? meant : null;
  } catch (error) {
    // The correction has taken the text past a limit.
    if (error instanceof Invalid) return null;
    throw error;
  }
}
