import type { Command } from 'commander';
import { OPERATOR } from '../../base/access.js';
import { withLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('reindex')
    .description('rebuild search, sort keys and the count of books, after edits by SQL')
    .action(async () => {
      const count = await withLibrary(({ catalogue }) => catalogue.books.reindex(OPERATOR));
      console.log(`Books indexed: ${count}`);
    });
}
