import { DecoratorError, unknownDecorator, type LogError } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import { Scanner } from '../page/scanner.js';
import { attributeOf, attributesOf, type Tag } from '../page/tag.js';
import type { Registry } from '../templates/registry.js';
import { nameOfFile } from '../templates/names.js';
import type { Composer } from './composer.js';

const TAG = 'apply-decorator';
const anyTag = new RegExp(`<${TAG}`, 'i');

export function hasInlineTags(html: string): boolean {
  return anyTag.test(html);
}

/** Replaces each `<apply-decorator name="panel">…</apply-decorator>`, the innermost first. */
export function expandInlineTags(
  html: string,
  { registry, composer, logError }: { registry: Registry; composer: Composer; logError: LogError },
): string {
  const scanner = new Scanner(html);
  const open: { tag: Tag; before: string }[] = [];
  let written = '';
  let keptFrom = 0;

  function wrap(tag: Tag, contents: string): string {
    const name = attributeOf(tag, 'name') ?? '';
    if (!registry.isSelectable(nameOfFile(name))) {
      logError(unknownDecorator(name, `an <${TAG}> tag`));
      return contents;
    }
    const attributes = attributesOf(tag).filter(([key]) => key.toLowerCase() !== 'name');
    return composer.applyTag(name, contents, attributes);
  }

  function close(): void {
    const panel = open.pop();
    if (panel) written = panel.before + wrap(panel.tag, written);
  }

  for (let tag = scanner.next(); tag; tag = scanner.next()) {
    const endsBody = tag.name === 'body' && tag.closing;
    if (tag.name !== TAG && !endsBody) continue;
    written += html.slice(keptFrom, tag.start);
    keptFrom = endsBody ? tag.start : tag.end;

    if (!tag.closing) {
      open.push({ tag, before: written });
      written = '';
    }
    if (open.length > MAX_NESTING) {
      throw new DecoratorError(`<${TAG}> tags go more than ${MAX_NESTING} deep. Close each one.`);
    }
    if (tag.closing || tag.selfClosing) close();
    while (endsBody && open.length > 0) close();
  }

  written += html.slice(keptFrom);
  while (open.length > 0) close();
  return written;
}
