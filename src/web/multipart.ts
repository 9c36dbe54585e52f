import { Malformed } from '../base/errors.js';

/**
 * Passes on the parts of a multipart body, or the chunks of one. Only the parser's limits have a
 * status: for a body that ends early it throws a plain error, which would count as our fault.
 */
export async function* parsed<T>(source: AsyncIterable<T>): AsyncGenerator<T, void> {
  try {
    yield* source;
  } catch (error) {
    const { statusCode = 500 } = error as { statusCode?: number };
    throw statusCode > 400 && statusCode < 500 ? error : new Malformed('errors.brokenUpload');
  }
}
