const SPECIAL = /[&<>"']/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Unlike Eta's own, it prints nothing for null and undefined. */
export function escapeHtml(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : String((value as string | null) ?? '');
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (sign) => ENTITIES[sign] ?? sign) : text;
}

/** `{ required: true, rows: 2, list: '' }` gives ` required rows="2"`. */
export function attributes(values: Record<string, unknown>): string {
  let html = '';
  for (const name in values) {
    const value = values[name];
    if (value === true) html += ` ${name}`;
    else if (typeof value === 'number') html += ` ${name}="${value}"`;
    else if (typeof value === 'string' && value) {
      html += ` ${name}="${escapeHtml(value)}"`;
    }
  }
  return html;
}
