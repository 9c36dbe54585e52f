// What users' scripts, bookmarks and layouts depend on. A line may be added to the record, with
// `npx vitest run --project sqlite surface -u`. One that a release had must stay.
import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { environment } from '../../src/base/settings.js';
import * as plugin from '../../src/decorators/index.js';
import { testFolder } from '../support/folders.js';
import { testSite } from '../support/library.js';
import { exportedTypes } from './exported-types.js';
import { formFields } from './form-fields.js';

const read = (file: string) => readFileSync(file, 'utf8');
const filesIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' });

async function commands() {
  const program = new Command('dustjacket');
  for (const file of filesIn('src/cli/commands').filter((name) => !name.includes('.test.'))) {
    (await import(`../../src/cli/commands/${file.replace('.ts', '')}.ts`)).addTo(program);
  }
  const lines = (command: Command, parent = ''): string[] => {
    const name = `${parent}${command.name()} `;
    const operands = command.registeredArguments.map((one) => `<${one.name()}>`);
    const options = command.options.map(
      ({ flags, argChoices = [] }) => `${name}${flags} ${argChoices.join('|')}`,
    );
    return [
      name + operands.join(' '),
      ...options,
      ...command.commands.flatMap((sub) => lines(sub, name)),
    ];
  };
  return lines(program);
}

function apiNames({ paths, components }) {
  const fieldsOf = (schema) => Object.keys(schema?.properties ?? {});
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods));
  return [
    ...operations.flatMap(({ operationId, parameters = [], requestBody }) => [
      operationId,
      ...parameters.map(({ name }) => `${operationId} ${name}`),
      ...fieldsOf(requestBody?.content['application/json']?.schema).map(
        (name) => `${operationId} body.${name}`,
      ),
    ]),
    ...Object.entries(components.schemas).flatMap(([name, schema]) =>
      fieldsOf(schema).map((field) => `${name}.${field}`),
    ),
  ];
}

test('the public surface is as recorded', async () => {
  const listing = '<%= Object.keys(it).join(" ") %>';
  const { app, visitor } = await testSite({
    DATA_DIR: testFolder({ 'decorators/main.eta': listing }),
    METRICS_TOKEN: 'so that /metrics is there',
  });
  const { bin, exports } = JSON.parse(read('package.json'));

  const surface = {
    package: [...Object.keys(bin), ...Object.keys(exports)],
    export: Object.keys(plugin),
    type: exportedTypes('src/decorators/index.ts'),
    command: await commands(),
    setting: Object.keys(environment.shape),
    route: app.routeTable
      .filter(({ method }) => method !== 'HEAD')
      .map(({ method, url, access }) => `${url} ${method} ${access}`),
    field: await formFields(),
    api: apiNames((await visitor.get('/api/v1/openapi.json')).json()),
    decorator: filesIn('decorators').filter((file) => /^[a-z].*\.eta$/.test(file)),
    'decorator sees': (await visitor.get('/books')).body.split(' '),
  };

  const lines = Object.entries(surface).flatMap(([kind, names]) =>
    [...new Set(names)].sort().map((name) => `${kind}: ${name.trim()}\n`),
  );
  // Checked apart from the snapshot, so that updating the record cannot drop a line.
  const recorded = read('test/surface.txt').split(/(?<=\n)/);
  expect(recorded.filter((line) => !lines.includes(line))).toEqual([]);
  await expect(lines.join('')).toMatchFileSnapshot('../surface.txt');
});
