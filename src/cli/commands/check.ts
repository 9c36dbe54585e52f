import type { Command } from 'commander';
import type { Foundations } from '../../app/services.js';
import { OPERATOR } from '../../base/access.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { withExistingLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('check')
    .description('check the settings, the database and the files, and change nothing')
    .action(check);
}

async function check(): Promise<void> {
  const { checkLibrary, UNREADABLE } = await import('../../admin/backup/check.js');
  const t = loadMessages();
  let problems = 0;
  await withExistingLibrary(async (library, foundations) => {
    let isReadable = true;
    for await (const { key, values } of checkLibrary(library)) {
      console.log(t(key, values));
      problems += 1;
      if (UNREADABLE.includes(key)) isReadable = false;
    }
    if (isReadable) await printStatus(foundations);
  });
  console.log(t('backup.check.result', { problems }));
  if (problems > 0) process.exitCode = 1;
}

/** To stderr, and not counted: scripts take each line of stdout for a problem. */
async function printStatus(foundations: Foundations): Promise<void> {
  const { createServices } = await import('../../app/services.js');
  const { inWords } = await import('../../admin/status/finding.js');
  const { admin, platform } = createServices(foundations);
  const wording = platform.wordingIn('en');
  for (const finding of await admin.status.report(OPERATOR)) {
    const text = inWords(finding, wording).replace(/\s+/g, ' ');
    console.error(`${finding.isFine ? 'ok' : 'warning'} ${finding.topic}: ${text}`);
  }
}
