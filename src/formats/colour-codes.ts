// A list that was copied or piped from a terminal keeps its ANSI escape sequences.
const ESCAPE = '\x1b';
const CODES = new RegExp(`${ESCAPE}\\[[\\d;:]{0,60}[mK]`, 'g');
const UNFINISHED = new RegExp(`${ESCAPE}(?:\\[[\\d;:]{0,60})?$`);

export function withoutColours(text: string): string {
  return text.includes(ESCAPE) ? text.replace(CODES, '') : text;
}

/** The same before the text is split into cells, since a code may hold semicolons. */
export async function* uncoloured(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const piece of pieces) {
    const text = rest + piece;
    rest = UNFINISHED.exec(text.slice(-64))?.[0] ?? '';
    yield withoutColours(text.slice(0, text.length - rest.length));
  }
  yield rest;
}
