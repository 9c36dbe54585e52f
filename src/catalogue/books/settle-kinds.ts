import { Invalid } from '../../base/errors.js';
import { currentKind, isBuiltIn, keysInUse } from '../../base/kinds.js';
import type { Database } from '../../platform/db/database.js';
import { ownKindsIn } from '../../platform/preferences/service.js';

/** Before records are stored: refuses an unknown kind, and replaces one that has been removed. */
export async function settleKinds(db: Database, books: { kind: string }[]): Promise<void> {
  if (books.every(({ kind }) => isBuiltIn(kind))) return;
  const own = await ownKindsIn(db);
  for (const book of books) {
    const kind = currentKind(book.kind, own);
    if (!kind) {
      throw new Invalid(
        'kinds.unknown',
        { kind: book.kind, keys: keysInUse(own).join(', ') },
        'kind',
      );
    }
    book.kind = kind;
  }
}
