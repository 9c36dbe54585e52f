// Finds the end of comments and raw text elements, such as scripts, in which `<` starts no tag.

const closingTags = new Map(
  ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'noscript'].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'),
  ]),
);
const scriptMarks = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const commentClose = /--!?>/g;

export const rawTextElements = new Set([...closingTags.keys(), 'script', 'plaintext']);

/** Within `<!--`, a script may hold one whole `<script>…</script>`, as document.write often does. */
function endOfScript(html: string, from: number): number {
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  scriptMarks.lastIndex = from;
  for (let mark = scriptMarks.exec(html); mark; mark = scriptMarks.exec(html)) {
    const [text] = mark;
    if (text === '-->') {
      state = 'plain';
    } else if (text === '<!') {
      if (state === 'plain') state = 'escaped';
    } else if (text[1] === '/') {
      if (state !== 'nested') return mark.index;
      state = 'escaped';
    } else if (state === 'escaped') {
      state = 'nested';
    }
  }
  return html.length;
}

/** Where the closing tag of a raw text element starts. */
export function endOfRawText(html: string, name: string, from: number): number {
  if (name === 'script') return endOfScript(html, from);
  const closingTag = closingTags.get(name);
  if (!closingTag) return html.length;
  closingTag.lastIndex = from;
  return closingTag.test(html) ? closingTag.lastIndex - name.length - 3 : html.length;
}

export function endAfter(html: string, mark: string, from: number): number {
  const at = html.indexOf(mark, from);
  return at === -1 ? html.length : at + mark.length;
}

/** The end of a comment, or of what browsers take for one: `<!doctype>`, `<?xml?>`, `<![if]>`. */
export function endOfComment(html: string, start: number): number {
  if (!html.startsWith('<!--', start)) return endAfter(html, '>', start + 2);
  if (html.startsWith('>', start + 4)) return start + 5;
  if (html.startsWith('->', start + 4)) return start + 6;
  commentClose.lastIndex = start + 4;
  return commentClose.test(html) ? commentClose.lastIndex : html.length;
}
