// Packs the plugin alone, as dustjacket-decorators: node scripts/pack-decorators.js [FOLDER]
// Prints the path of the tarball.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('..', import.meta.url));
const application = JSON.parse(fs.readFileSync(join(project, 'package.json'), 'utf8'));
const versionsOf = (...names) =>
  Object.fromEntries(names.map((name) => [name, application.dependencies[name]]));

const manifest = {
  name: 'dustjacket-decorators',
  version: application.version,
  description: 'A Fastify plugin that wraps any HTML response in a layout, like SiteMesh',
  keywords: ['fastify', 'fastify-plugin', 'layout', 'decorator', 'html'],
  license: application.license,
  type: 'module',
  engines: application.engines,
  exports: {
    '.': { types: './dist/index.d.ts', default: './dist/index.js' },
    './package.json': './package.json',
  },
  dependencies: versionsOf('eta', 'fastify-plugin'),
  peerDependencies: { fastify: '^5.0.0' },
};

/** The build checks the types, so this only writes the files. */
function compile(outDir) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const settings = join(project, 'src/decorators/tsconfig.pack.json');
  execFileSync(process.execPath, [tsc, '-p', settings, '--noCheck', '--outDir', outDir], {
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}

const destination = resolve(process.argv[2] ?? '.');
const staging = fs.mkdtempSync(join(tmpdir(), 'dustjacket-decorators-'));
try {
  compile(join(staging, 'dist'));
  fs.writeFileSync(join(staging, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  fs.copyFileSync(join(project, 'docs/decorators.md'), join(staging, 'README.md'));
  const licence = join(project, 'LICENSE');
  if (fs.existsSync(licence)) fs.copyFileSync(licence, join(staging, 'LICENSE'));

  const [{ filename }] = JSON.parse(execSync('npm pack --json', { cwd: staging }));
  fs.mkdirSync(destination, { recursive: true });
  fs.copyFileSync(join(staging, filename), join(destination, filename));
  console.log(join(destination, filename));
} finally {
  fs.rmSync(staging, { recursive: true });
}
