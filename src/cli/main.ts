#!/usr/bin/env node
import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { shipped } from '../base/shipped.js';
import { reportFailure } from './failure.js';

const { version, description } = JSON.parse(readFileSync(shipped('package.json'), 'utf8')) as {
  version: string;
  description: string;
};
const program = new Command('dustjacket').description(description).version(version).exitOverride();

// Each file in commands/ adds its own.
const folder = new URL('commands/', import.meta.url);
for (const file of readdirSync(folder).filter((name) => /^[\w-]+\.[jt]s$/.test(name))) {
  const command = (await import(new URL(file, folder).href)) as { addTo(program: Command): void };
  command.addTo(program);
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : reportFailure(error));
});

await program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
