// Where worksheets are read as one, a row's `line` also holds its worksheet. So lines stay unique
// and in order, and fit an integer column.
const PER_WORKSHEET = 10_000_000;

/** `worksheet` is an index into the sheet's `worksheets`. */
export function lineOn(worksheet: number, line: number): number {
  return (worksheet + 1) * PER_WORKSHEET + line;
}

export function locateLine(
  line: number,
  worksheets: string[] = [],
): { line: number; worksheet?: string } {
  const worksheet = worksheets[Math.floor(line / PER_WORKSHEET) - 1];
  return worksheet === undefined ? { line } : { line: line % PER_WORKSHEET, worksheet };
}

/** "12", or "12 (Fiction)". */
export function rowName(line: number, worksheets?: string[]): string {
  const found = locateLine(line, worksheets);
  return found.worksheet === undefined ? String(line) : `${found.line} (${found.worksheet})`;
}
