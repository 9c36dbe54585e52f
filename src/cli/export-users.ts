import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { OPERATOR, ROLES, type Role } from '../base/access.js';
import { PEOPLE_FORMATS, type PeopleFormat } from '../people/exports/service.js';
import { withLibrary } from './library.js';
import { save } from './save.js';

interface Options {
  format?: PeopleFormat;
  output?: string;
  role?: Role;
  group?: string;
}

export function addUserExport(user: Command): void {
  const about = 'the kind of file; else by the ending of --output, else csv';
  user
    .command('export')
    .description('write the accounts as a file, without passwords')
    .addOption(new Option('--format <format>', about).choices(PEOPLE_FORMATS))
    .option('--output <file>', 'write to this file, not to standard output')
    .addOption(new Option('--role <role>', 'only those with this role').choices(ROLES))
    .option('--group <name>', 'only those in this group')
    .action(async ({ output, role, group, ...options }: Options, command: Command) => {
      const format = options.format ?? (/\.xlsx$/i.test(output ?? '') ? 'xlsx' : 'csv');
      if (format === 'xlsx' && !output && process.stdout.isTTY) {
        command.error('An xlsx file cannot be shown on a terminal. Add --output FILE.');
      }
      await withLibrary(async ({ people }) => {
        const content = await people.peopleExports.write(OPERATOR, format, { role, group });
        await (output ? save(content, output) : pipeline(content, process.stdout, { end: false }));
      });
    });
}
