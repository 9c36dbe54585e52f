import { readFileSync } from 'node:fs';
import type { Eta, TemplateFunction } from 'eta';
import { NONE } from '../choosing/rules.js';
import { cycle, DecoratorError, messageOf, unknownDecorator } from '../errors.js';
import { decode } from '../page/decode.js';
import { parseHtml } from '../page/parse.js';
import { SEE_OUTPUT, type Reject, type Rendered } from './engine.js';
import type { FolderFile } from './folders.js';
import { isPartial, nameOfFile } from './names.js';

export interface Template {
  name: string;
  file: FolderFile;
  run: TemplateFunction;
  parent: Rendered['parent'];
}

/** Each name's templates, in the order of their folders. */
export type Templates = Map<string, Template[]>;

const CODE = '\uFFFC';

/** Read from the source where that can tell, so that a wrong parent is found at the start. */
function parentIn(source: string): Rendered['parent'] {
  const markup = parseHtml(source.replace(/<%[^]*?%>/g, CODE));
  const parent = (markup.property('meta.decorator') ?? markup.property('decorator'))?.trim();
  if (!parent || parent === NONE) return undefined;
  return parent.includes(CODE) ? SEE_OUTPUT : nameOfFile(parent);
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

export function broken(file: FolderFile, cause: unknown): DecoratorError {
  // After a line of "=", Eta appends all the code that it generated.
  const [reason = ''] = messageOf(cause).split(/\n=+\n/);
  const message = `The decorator ${file.path} is broken: ${reason.replace('\n\n', ': ')}`;
  return new DecoratorError(message, { cause });
}

function faultInParents(template: Template, templates: Templates): Error | undefined {
  const { name, file } = template;
  if (typeof template.parent === 'string' && !templates.has(template.parent)) {
    return unknownDecorator(template.parent, file.path);
  }
  const trail = [name];
  let { parent } = template;
  while (typeof parent === 'string' && !trail.includes(parent)) {
    trail.push(parent);
    parent = templates.get(parent)?.[0]?.parent;
  }
  return parent === name ? broken(file, cycle([...trail, name])) : undefined;
}

/** Compiles the folders' Eta files, and leaves out those that cannot work. */
export function compileTemplates(eta: Eta, files: FolderFile[], reject: Reject): Templates {
  const compiled: Template[] = [];
  for (const file of files.filter(({ name }) => name.endsWith('.eta'))) {
    try {
      compiled.push(compile(eta, file));
    } catch (error) {
      reject(broken(file, error), file.isOverride);
    }
  }

  const templates: Templates = new Map();
  for (const template of compiled) {
    templates.set(template.name, [...(templates.get(template.name) ?? []), template]);
  }
  for (const template of compiled) {
    const fault = faultInParents(template, templates);
    if (!fault) continue;
    reject(fault, template.file.isOverride);
    const others = templates.get(template.name)?.filter((other) => other !== template) ?? [];
    if (others.length > 0) templates.set(template.name, others);
    else templates.delete(template.name);
  }
  return templates;
}
