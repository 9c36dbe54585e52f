import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { OPERATOR } from '../../base/access.js';
import { EXPORT_FORMATS, type ExportFormat, FILE_KINDS } from '../../exchange/writing/formats.js';
import { withLibrary } from '../library.js';
import { save } from '../save.js';

interface Options {
  format?: ExportFormat;
  output?: string;
  search?: string;
}

export function addTo(program: Command): void {
  const about = 'the kind of file; else by the ending of --output, else csv';
  program
    .command('export')
    .description('write the catalogue as a file')
    .addOption(new Option('--format <format>', about).choices(EXPORT_FORMATS))
    .option('--output <file>', 'write to this file, not to standard output')
    .option('--search <text>', 'only the books that this search finds')
    .action(async ({ output, search, format = formatOf(output) }: Options, command: Command) => {
      if (format === 'xlsx' && !output && process.stdout.isTTY) {
        command.error('An xlsx file cannot be shown on a terminal. Add --output FILE.');
      }
      await withLibrary(async ({ exchange }) => {
        const content = await exchange.exports.write(OPERATOR, format, { q: search });
        await (output ? save(content, output) : pipeline(content, process.stdout, { end: false }));
      });
    });
}

function formatOf(file = ''): ExportFormat {
  const ending = extname(file).slice(1).toLowerCase();
  return EXPORT_FORMATS.find((format) => FILE_KINDS[format].extension === ending) ?? 'csv';
}
