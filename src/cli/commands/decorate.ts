import type { Command } from 'commander';
import { withLibrary } from '../library.js';

export function addTo(program: Command): void {
  program
    .command('decorate')
    .description('write a copy of a folder in which each HTML file has the library’s layout')
    .argument('<source-dir>')
    .argument('<target-dir>')
    .option('--decorators <dir>', 'use these decorators, in place of those in DATA_DIR')
    .action(decorate);
}

async function decorate(
  source: string,
  target: string,
  options: { decorators?: string },
): Promise<void> {
  const { decorateOffline } = await import('../../admin/pages/offline.js');
  const { decorated, copied, failed, warnings } = await withLibrary(
    ({ settings, site, platform: { preferences } }) =>
      decorateOffline({ settings, site, preferences }, { source, target, ...options }),
  );

  for (const warning of warnings) console.error(warning);
  for (const { file, message } of failed) console.error(`${file}: ${message}`);
  console.log(
    `Decorated: ${decorated.length}. Copied: ${copied.length}. Failed: ${failed.length}.`,
  );
  if (failed.length + warnings.length > 0) process.exitCode = 1;
}
