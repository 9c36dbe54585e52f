import type { Command } from 'commander';
import { readSettings, withEnvFiles } from '../../base/settings.js';

export function addTo(program: Command): void {
  program.command('serve').description('run the site, and print its address').action(serve);
}

async function serve(): Promise<void> {
  const { default: cluster } = await import('node:cluster');
  if (cluster.isPrimary && readSettings(withEnvFiles(process.env)).WORKERS > 1) {
    return (await import('../serving/primary.js')).runPrimary();
  }
  return (await import('../serving/server.js')).runServer();
}
