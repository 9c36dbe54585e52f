import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderOf } from '../support/decorated-app.js';

const application = `
import Fastify from 'fastify';
import { decorators, parsePage } from 'dustjacket-decorators';

const app = Fastify();
await app.register(decorators, { root: 'decorators', mappings: { '/*': 'main' } });
app.get('/', { config: { decorator: 'main' } }, (_, reply) =>
  reply.useDecorator('main').type('text/html').send('<title>Hi</title><p>there'));
// @ts-expect-error A title is a string.
const title: number = parsePage('').title;
console.log((await app.inject('/')).body);
`;

test('the packed plugin works, with types, given only its two dependencies and Fastify', async () => {
  const folder = folderOf({
    'app.mts': application,
    'decorators/main.eta': '<h1><%~ it.page.title %></h1><%~ it.page.body %>',
  });
  const run = async (program, ...call) =>
    (await promisify(execFile)(program, call, { cwd: folder })).stdout.trim();
  const node = (...call) => run(process.execPath, ...call);

  const installed = join(folder, 'node_modules/dustjacket-decorators');
  mkdirSync(installed, { recursive: true });
  const tarball = await node(resolve('scripts/pack-decorators.js'));
  await run('tar', '-xzf', tarball, '--strip-components=1', '-C', installed);

  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  expect(Object.keys(manifest.dependencies)).toEqual(['eta', 'fastify-plugin']);
  expect(Object.keys(manifest.peerDependencies)).toEqual(['fastify']);
  // Links stand in for npm install, so that the test needs no network.
  for (const name of ['eta', 'fastify-plugin', 'fastify', '@types']) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }

  const flags = ['--strict', '--module', 'nodenext', '--types', 'node', '--skipLibCheck'];
  await node(resolve('node_modules/typescript/bin/tsc'), ...flags, 'app.mts');
  expect(await node('app.mjs')).toBe('<h1>Hi</h1><p>there');
}, 180_000);
