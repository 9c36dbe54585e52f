import type { Declaration, ParsedPage } from '../page/page.js';
import { parseHtml } from '../page/parse.js';

const UTF_8_TAG = '<meta charset="utf-8">';

export function declaresCharsetOrViewport(page: ParsedPage): boolean {
  return page.declarations.some(({ kind }) => kind !== 'decorator');
}

/** Leaves one charset tag, which says UTF-8, and one viewport tag, the page's if it has one. */
export function dedupeDeclarations(html: string, page: ParsedPage): string {
  const { declarations } = parseHtml(html);
  const ownViewport = page.declarations.find(({ kind }) => kind === 'viewport');
  const viewports = declarations.filter(({ kind }) => kind === 'viewport');
  const viewport = viewports.find(({ source }) => source === ownViewport?.source) ?? viewports[0];
  const charset = declarations.find(({ kind }) => kind === 'charset');

  function replacementFor(tag: Declaration): string {
    if (tag === charset) return /^utf-?8$/i.test(tag.value) ? tag.source : UTF_8_TAG;
    return tag === viewport || tag.kind === 'decorator' ? tag.source : '';
  }

  let result = '';
  let keptFrom = 0;
  for (const tag of declarations) {
    const replacement = replacementFor(tag);
    if (replacement === tag.source) continue;
    result += html.slice(keptFrom, tag.start) + replacement;
    keptFrom = tag.end;
  }
  return result + html.slice(keptFrom);
}

/** The parent that a decorator names itself, ignoring tags that it copied from the page. */
export function parentInOutput(output: ParsedPage, inner: ParsedPage): string | undefined {
  const copied = new Set(inner.declarations.map(({ source }) => source));
  const own = output.declarations.find(
    ({ kind, source }) => kind === 'decorator' && !copied.has(source),
  );
  const attribute = output.property('decorator');
  return own?.value ?? (attribute === inner.property('decorator') ? undefined : attribute);
}
