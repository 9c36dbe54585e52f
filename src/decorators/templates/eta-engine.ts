import { Eta } from 'eta';
import { DecoratorError, unknownDecorator, type LogError } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import type { Engine, OnBrokenFile, Rendered } from './engine.js';
import { brokenDecorator, compileTemplates, type Templates } from './eta-templates.js';
import type { FolderFile } from './folder-watcher.js';
import { includedNames } from './names.js';

/** Eta passes a template's options on to those that it includes. */
interface RenderOptions {
  filepath: string;
  depth: number;
  logError: LogError;
}

/** Eta over the decorator folders, where an override that throws falls back to the next folder. */
class FolderEta extends Eta {
  readonly templates: Templates;

  constructor(files: FolderFile[], onBroken: OnBrokenFile) {
    // An absent value is written as nothing, not as the word "undefined".
    super({ autoFilter: true, filterFunction: (value) => (value ?? '') as string });
    this.templates = compileTemplates(this, files, onBroken);
  }

  /** What a template's `include()` and `layout()` call. */
  override render: Eta['render'] = (path, data, options) => {
    const caller = options as RenderOptions;
    const candidates = includedNames(String(path), caller.filepath);
    const name = candidates.find((candidate) => this.templates.has(candidate));
    if (name === undefined) throw unknownDecorator(String(path), `"${caller.filepath}"`);
    if (caller.depth >= MAX_NESTING) {
      throw new DecoratorError(`Includes of "${name}" go more than ${MAX_NESTING} deep.`);
    }
    return this.renderWithFallback(data, { ...caller, filepath: name, depth: caller.depth + 1 })
      .html;
  };

  /** Renders the first template called `filepath` that does not throw. */
  renderWithFallback(data: object, options: RenderOptions): Rendered & { html: string } {
    let failure: Error | undefined;
    for (const template of this.templates.get(options.filepath) ?? []) {
      if (failure) options.logError(failure);
      try {
        return { html: template.run.call(this, data, options), parent: template.parent };
      } catch (error) {
        const isExplained = error instanceof DecoratorError && !template.file.isOverride;
        failure = isExplained ? error : brokenDecorator(template.file, error);
      }
    }
    throw failure ?? unknownDecorator(options.filepath, 'the application');
  }
}

export function createEtaEngine(files: FolderFile[], onBroken: OnBrokenFile): Engine {
  const eta = new FolderEta(files, onBroken);
  return {
    names: new Set(eta.templates.keys()),
    accepts: (name) => eta.templates.has(name),
    render: (name, data, logError) =>
      eta.renderWithFallback(data, { filepath: name, depth: 0, logError }),
  };
}
