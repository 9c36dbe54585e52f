// Checks the import rules, and that the checker really read the source: with a TypeScript that it
// does not support, it reads nothing and passes.
import { readdirSync } from 'node:fs';
import { cruise, format } from 'dependency-cruiser';
import config from '../.dependency-cruiser.cjs';
import { folderCycles } from './folder-cycles.js';

const { enhancedResolveOptions, ...options } = config.options;
const { output } = await cruise(
  ['src'],
  { ...options, validate: true, ruleSet: { forbidden: config.forbidden } },
  enhancedResolveOptions,
);
const report = await format(output, { outputType: 'err' });
console.log(report.output.trim());

const sources = readdirSync('src', { recursive: true }).filter((f) => /(?<!\.test)\.ts$/.test(f));
const read = output.modules.filter((module) => /^src\/.*\.ts$/.test(module.source));
if (read.length < sources.length) {
  console.error(`The import check read ${read.length} of ${sources.length} source files.`);
}

const imports = read.flatMap(({ source, dependencies }) =>
  dependencies.map(({ resolved }) => [source, resolved]).filter(([, to]) => to.startsWith('src/')),
);
const cycles = folderCycles(imports);
for (const cycle of cycles) console.error(['A cycle between folders:', ...cycle].join('\n  '));

process.exitCode = report.exitCode > 0 || cycles.length > 0 || read.length < sources.length ? 1 : 0;
