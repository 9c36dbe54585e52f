import { defineConfig } from 'vitest/config';
import { serverProgram } from './test/databases/servers.js';
import { noSkipsReporter } from './test/support/no-skips-reporter.js';

const databaseTests = '{src,test}/**/*.db.test.ts';
const sqliteTests = '{src,test}/**/*.sqlite.test.ts';
const serverTests = '{src,test}/**/*.db-server.test.ts';
// Files share loaded modules and migrated databases, so no test can mock a module.
const shared = { testTimeout: 30_000, hookTimeout: 30_000, isolate: false };

const servers = (['mariadb', 'postgres'] as const).filter((kind) => {
  if (serverProgram(kind)) return true;
  if (process.env.CI === 'true') throw new Error(`CI needs ${kind}, which is not installed.`);
  console.warn(`LEFT OUT: the tests on ${kind}, which is not installed.`);
  return false;
});
const engines = ['sqlite', ...servers, ...(serverProgram('mysql') ? ['mysql'] : [])];

export default defineConfig({
  test: {
    reporters: ['default', noSkipsReporter],
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{src,test}/**/*.test.ts'],
          exclude: [databaseTests, sqliteTests, serverTests],
          ...shared,
        },
      },
      ...engines.map((name) => ({
        test: {
          name,
          include: [databaseTests, name === 'sqlite' ? sqliteTests : serverTests],
          globalSetup: 'test/databases/setup.ts',
          ...shared,
        },
      })),
    ],
  },
});
