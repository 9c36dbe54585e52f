import type { Command } from 'commander';
import { OPERATOR } from '../../base/access.js';
import { withLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('reindex')
    .description('bring search, sort keys and the count of books up to date, after edits by SQL')
    .option('--rebuild', 'start from an empty index; other changes wait until it is done')
    .action(async ({ rebuild }: { rebuild?: boolean }) => {
      const count = await withLibrary(({ catalogue: { books } }) =>
        rebuild ? books.rebuildIndex(OPERATOR) : books.reindex(OPERATOR),
      );
      console.log(`Books indexed: ${count}`);
    });
}
