import type { ExpressionBuilder, ExpressionWrapper, SqlBool } from 'kysely';
import type { Tables } from './tables.js';

/** The books that have one of these plain title keys, wherever they are filed. */
export function titled(keys: string[]) {
  return (eb: ExpressionBuilder<Tables, 'books'>): ExpressionWrapper<Tables, 'books', SqlBool> =>
    eb.or([eb('title_key', 'in', keys), eb('plain_title_key', 'in', keys)]);
}
