import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadMessages } from '../../platform/messages/translator.js';
import { withExistingLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('backup')
    .description('write the database and the uploaded files to one file; the site may be running')
    .argument('<file>', 'such as library.tar.gz')
    .action(backUp);
}

async function backUp(file: string): Promise<void> {
  const { backUpIfSound } = await import('../../admin/backup/if-sound.js');
  const { countsOf } = await import('../../admin/backup/format.js');
  const summary = await withExistingLibrary((library) =>
    backUpIfSound(library, resolve(file), { rescueFile: resolve(`${file}.rescued`) }),
  );
  console.log(loadMessages()('backup.written', { file, ...countsOf(summary) }));
}
