// What a download holds, as entries for the archive.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchersFor, PROGRAM, readMe } from '../../dist/cli/desktop/launchers.js';
import { LICENCE_FILE, licencesOf } from './licences.js';
import { PROJECT } from './packages.js';

export const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));

/** With no version in its name, a new one replaces the old, and shortcuts go on working. */
const TOP = 'Dustjacket';
// Windows takes minutes to unpack ten thousand files, so what never runs is left out.
const FOR_COMPILERS = /\.(map|[cm]?ts|c|cc|cpp|h|gyp)$/;
const FOR_DEVELOPERS = /^(tests?|examples?|benchmarks?|docs|\.github)\/|\.md$/i;

export function contentsOf(target, node, packages) {
  const file = (name, source, mode = 0o644) => ({ name: `${TOP}/${name}`, mode, ...source });
  const inProgram = (name, path) => file(`${PROGRAM}/${name}`, { path });
  const nodeName = target.os === 'win32' ? 'node.exe' : 'node';

  const own = manifest.files
    .filter((name) => !name.endsWith('.md'))
    .flatMap((folder) => filesIn(join(PROJECT, folder)).map((name) => `${folder}/${name}`))
    .filter((name) => !FOR_COMPILERS.test(name));
  return [
    ...Object.entries(launchersFor(target.os)).map(([name, content]) =>
      file(name, { content }, 0o755),
    ),
    file('Read me.txt', { content: readMe() }),
    file('licences/Dustjacket.txt', { path: join(PROJECT, 'LICENSE') }),
    file('licences/Node.js.txt', { content: node.licence }),
    file('licences/Packages.txt', { content: licencesOf(packages) }),
    file(`${PROGRAM}/${nodeName}`, { content: node.program }, 0o755),
    ...['package.json', 'README.md', ...own].map((name) => inProgram(name, join(PROJECT, name))),
    ...packages.flatMap(({ path, folder }) =>
      filesIn(folder)
        .filter((name) => isNeeded(name, target))
        .map((name) => inProgram(`${path}/${name}`, join(folder, name))),
    ),
  ];
}

function isNeeded(name, { os, cpu }) {
  if (name.startsWith('prebuilds/')) {
    return name.startsWith(`prebuilds/${os}-${cpu}/`) && !name.includes('.musl.');
  }
  return LICENCE_FILE.test(name) || !(FOR_COMPILERS.test(name) || FOR_DEVELOPERS.test(name));
}

/** A package inside a package is listed by the lockfile, if it is needed. */
function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [entry.name];
    if (entry.name === 'node_modules') return [];
    return filesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`);
  });
}
