// The lists of our own export: "; " between items, and a backslash before a semicolon within one.

/** With the empty ones, since an item's position says whose it is. */
export function ourItems(text: string): string[] {
  const items = `${text};`.match(/(?:\\[\\;](?!$)|[^;])*;/gs) ?? [];
  return items.map((item) =>
    item
      .slice(0, -1)
      .replace(/\\([\\;])/g, '$1')
      .trim(),
  );
}
