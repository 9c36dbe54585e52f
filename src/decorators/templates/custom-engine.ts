import { namesIn } from '../rules/rules.js';
import type { Render, Rules } from '../types.js';
import { PARENT_IN_OUTPUT, type Engine } from './engine.js';
import type { FolderFile } from './folder-watcher.js';

/** Wraps the `render` option. Its known names are the files in `root` and the mapped names. */
export function createCustomEngine(render: Render, files: FolderFile[], rules: Rules): Engine {
  const mapped = Object.values(rules.mappings ?? {}).flatMap(namesIn);
  const filed = files.map(({ name }) => name.replace(/\.[^./]+$/, ''));
  return {
    names: new Set([...mapped, ...filed]),
    accepts: () => true,
    render: (name, data) => ({ html: render(name, data), parent: PARENT_IN_OUTPUT }),
  };
}
