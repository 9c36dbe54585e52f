import { readFileSync } from 'node:fs';
import type { Eta, TemplateFunction } from 'eta';
import { NONE } from '../rules/rules.js';
import { cycle, DecoratorError, messageOf, unknownDecorator } from '../errors.js';
import { decode } from '../page/decode.js';
import { parseHtml } from '../page/parse.js';
import { PARENT_IN_OUTPUT, type OnBrokenFile, type Rendered } from './engine.js';
import type { FolderFile } from './folder-watcher.js';
import { isPartial, nameOfFile } from './names.js';

export interface Template {
  name: string;
  file: FolderFile;
  run: TemplateFunction;
  parent: Rendered['parent'];
}

/** Each name's templates, in the order of their folders. */
export type Templates = Map<string, Template[]>;

const CODE_PLACEHOLDER = '\uFFFC';

/** Reads the parent from the source if it is a literal, so that a wrong one fails at startup. */
function parentIn(source: string): Rendered['parent'] {
  const markup = parseHtml(source.replace(/<%[^]*?%>/g, CODE_PLACEHOLDER));
  const parent = (markup.property('meta.decorator') ?? markup.property('decorator'))?.trim();
  if (!parent || parent === NONE) return undefined;
  return parent.includes(CODE_PLACEHOLDER) ? PARENT_IN_OUTPUT : nameOfFile(parent);
}

function compile(eta: Eta, file: FolderFile): Template {
  const source = decode(readFileSync(file.path), 'utf-8');
  // An empty decorator would blank every page. An empty partial only removes its part.
  const mustHaveText = file.isOverride && !isPartial(file.name);
  if (mustHaveText && source.trim() === '') throw new Error('The file is empty.');
  return {
    name: nameOfFile(file.name),
    file,
    run: eta.compile(source),
    parent: parentIn(source),
  };
}

export function brokenDecorator(file: FolderFile, cause: unknown): DecoratorError {
  // After a line of "=", Eta appends all the code that it generated.
  const [reason = ''] = messageOf(cause).split(/\n=+\n/);
  const message = `The decorator ${file.path} is broken: ${reason.replace('\n\n', ': ')}`;
  return new DecoratorError(message, { cause });
}

function parentError(template: Template, templates: Templates): Error | undefined {
  const { name, file } = template;
  if (typeof template.parent === 'string' && !templates.has(template.parent)) {
    return unknownDecorator(template.parent, file.path);
  }
  const applied = [name];
  let { parent } = template;
  while (typeof parent === 'string' && !applied.includes(parent)) {
    applied.push(parent);
    parent = templates.get(parent)?.[0]?.parent;
  }
  return parent === name ? brokenDecorator(file, cycle([...applied, name])) : undefined;
}

/** Compiles the folders' Eta files, and leaves out those that cannot work. */
export function compileTemplates(eta: Eta, files: FolderFile[], onBroken: OnBrokenFile): Templates {
  const compiled: Template[] = [];
  for (const file of files.filter(({ name }) => name.endsWith('.eta'))) {
    try {
      compiled.push(compile(eta, file));
    } catch (error) {
      onBroken(brokenDecorator(file, error), file.isOverride);
    }
  }

  const templates: Templates = new Map();
  for (const template of compiled) {
    templates.set(template.name, [...(templates.get(template.name) ?? []), template]);
  }
  for (const template of compiled) {
    const fault = parentError(template, templates);
    if (!fault) continue;
    onBroken(fault, template.file.isOverride);
    const others = templates.get(template.name)?.filter((other) => other !== template) ?? [];
    if (others.length > 0) templates.set(template.name, others);
    else templates.delete(template.name);
  }
  return templates;
}
