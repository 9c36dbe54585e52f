import { readFileSync } from 'node:fs';
import { Patterns } from '../rules/patterns.js';
import { checkRules } from '../rules/rules.js';
import { DecoratorError, messageOf } from '../errors.js';
import { decode } from '../page/decode.js';
import type { DecoratorsOptions, Rules } from '../types.js';
import type { Engine, OnBrokenFile } from './engine.js';
import { createEtaEngine } from './eta-engine.js';
import type { FolderFile } from './folder-watcher.js';
import { isPartial } from './names.js';
import { createCustomEngine } from './custom-engine.js';

const RULES_FILE = 'decorators.json';

/** A snapshot of the compiled decorators and their URL patterns. */
export interface Registry {
  readonly engine: Engine;
  readonly patterns: Patterns;
  readonly hasVariants: boolean;
  /** Whether a page or a visitor may choose this name. */
  isSelectable(name: string): boolean;
  /** The first of these variants that exists, or else the decorator itself. */
  variantOf(name: string, variants: readonly string[]): string;
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(decode(readFileSync(path), 'utf-8'));
  } catch (cause) {
    throw new DecoratorError(`${path} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

function readRules(files: FolderFile[], engine: Engine, onBroken: OnBrokenFile): Rules[] {
  return files.flatMap(({ path, isOverride }) => {
    try {
      return [checkRules(readJson(path), path, (name) => engine.accepts(name))];
    } catch (error) {
      onBroken(error as Error, isOverride);
      return [];
    }
  });
}

export function loadRegistry(
  files: FolderFile[],
  { render, mappings, excludes }: DecoratorsOptions,
  onBroken: OnBrokenFile,
): Registry {
  const rulesFiles = files.filter(({ name }) => name === RULES_FILE);
  const templateFiles = files.filter(({ name }) => name !== RULES_FILE);
  const optionRules = { mappings, excludes };
  const engine = render
    ? createCustomEngine(render, templateFiles, optionRules)
    : createEtaEngine(templateFiles, onBroken);

  try {
    checkRules(optionRules, "the plugin's options", (name) => engine.accepts(name));
  } catch (error) {
    onBroken(error as Error, false);
  }

  // Language tags have no fixed letter case.
  const dotted = [...engine.names].filter((name) => name.includes('.'));
  const variantNames = new Map(dotted.map((name) => [name.toLowerCase(), name]));

  return {
    engine,
    patterns: new Patterns([optionRules, ...readRules(rulesFiles, engine, onBroken)]),
    hasVariants: variantNames.size > 0,
    isSelectable: (name) => engine.names.has(name) && !isPartial(name),
    variantOf(name, variants) {
      for (const variant of variants) {
        const found = variantNames.get(`${name}.${variant}`.toLowerCase());
        if (found) return found;
      }
      return name;
    },
  };
}
