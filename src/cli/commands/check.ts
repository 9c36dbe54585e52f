import type { Command } from 'commander';
import { loadMessages } from '../../platform/messages/translator.js';
import { withExistingLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('check')
    .description('check the settings, the database and the files, and change nothing')
    .action(check);
}

async function check(): Promise<void> {
  const { checkLibrary } = await import('../../admin/backup/check.js');
  const t = loadMessages();
  let problems = 0;
  await withExistingLibrary(async (library) => {
    for await (const { key, values } of checkLibrary(library)) {
      console.log(t(key, values));
      problems += 1;
    }
  });
  console.log(t('backup.check.result', { problems }));
  if (problems > 0) process.exitCode = 1;
}
