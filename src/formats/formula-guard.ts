// Guards against formula injection and against Excel's conversions.
// A spreadsheet runs text that begins like a formula, drops the zeros of "007", and rounds long
// numbers. An apostrophe in front stops all three. Text that has one there already gets another,
// so that taking one off always gives back what was written.
const FRAGILE = /^'*(?:[=+\-@＝＋－＠\t\r\n]|0\d+(?:\.\d+)?$|\d{12,}$)/;

export function guard(text: string): string {
  return FRAGILE.test(text) ? `'${text}` : text;
}

/** Takes off our apostrophe, and the `="007"` with which other programs do the same. */
export function unguard(cell: string): string {
  if (cell.startsWith("'")) return FRAGILE.test(cell) ? cell.slice(1) : cell;
  return cell.startsWith('="') && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell;
}
