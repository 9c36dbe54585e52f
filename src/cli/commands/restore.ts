import type { Command } from 'commander';
import { upgradeDatabase } from '../../admin/backup/upgrade.js';
import { createFormat } from '../../platform/messages/format.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { libraryOf, withFoundations } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('restore')
    .description('load a backup into an empty database of any engine; stop the site first')
    .argument('<file>', 'made by “dustjacket backup”, or from the backups folder')
    .action(restore);
}

async function restore(file: string): Promise<void> {
  const { restoreBackup } = await import('../../admin/backup/load.js');
  const { countsOf } = await import('../../admin/backup/format.js');
  const t = loadMessages();
  await withFoundations(async (foundations) => {
    const library = libraryOf(foundations);
    const summary = await restoreBackup(library, file);
    await upgradeDatabase(library);

    const when = createFormat(t.locale, foundations.settings.TIME_ZONE).dateTime(summary.madeAt);
    console.log(t('backup.restored', { when, ...countsOf(summary) }));
    if (summary.setAsideIn) console.error(t('backup.setAside', { folder: summary.setAsideIn }));
  });
}
