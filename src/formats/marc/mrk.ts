// MARC as text, as MarcEdit and MARCMaker write it: "=245  10$aTides".
import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS } from '../sheet.js';
import { withoutMnemonics } from './mnemonics.js';
import type { Found, MarcRecord, Subfield } from './record.js';

const LEADER = /^=(?:LDR|000)\b/;
const FIELD = /^=(\w{3})(?: {1,2}|\t|$)(.*)$/s;

/** By its first line or, where that is damaged, by a later leader and field. */
export function isMrk(start: string): boolean {
  return /^=(?:LDR|00\d)\s|[\r\n]=LDR .{0,40}[\r\n]+=\d{3} /.test(start.trimStart());
}

export async function* mrkRecords(texts: AsyncIterable<string>): AsyncGenerator<Found[]> {
  const found: Found[] = [];
  let lines: string[] = [];
  let [number, firstLine, size] = [0, 1, 0];
  let isDoubleSpaced = false;

  function finish(): void {
    if (lines.length === 0) return;
    found.push({ line: firstLine, record: parse(lines), raw: lines.join('\n') });
    [lines, size, isDoubleSpaced] = [[], 0, false];
  }

  function take(text: string): void {
    const line = text.replace(/^[\s\cZ]+/, '');
    number++;
    isDoubleSpaced ||= !line && lines.length === 1 && LEADER.test(lines[0] ?? '');
    if (line ? LEADER.test(line) : !isDoubleSpaced) finish();
    if (lines.length === 0) firstLine = number;
    size += text.length + 1;
    if (line) lines.push(line);
  }

  let rest = '';
  for await (const text of texts) {
    const whole = (rest + text).split(/\r{0,2}\n|\r(?=[^\n])/);
    rest = whole.pop() ?? '';
    whole.forEach(take);
    yield found.splice(0);
    if (size + rest.length > FILE_LIMITS.record) {
      throw new TooLarge('sheets.recordTooLong', { line: firstLine });
    }
  }
  take(rest.trimEnd());
  finish();
  yield found;
}

function parse(lines: string[]): MarcRecord | undefined {
  const record: MarcRecord = { leader: '', control: new Map(), fields: [] };
  const withBlanks = (text: string) => text.replaceAll('\\', ' ');
  // A long field may go on in the next line.
  for (const line of lines.join('\n').split(/\n(?==)/)) {
    const [, tag, body = ''] = FIELD.exec(line.replace(/ ?\n/g, ' ')) ?? [];
    if (!tag) return undefined;
    if (LEADER.test(line)) record.leader = withBlanks(body);
    else if (tag.startsWith('00')) record.control.set(tag, withoutMnemonics(withBlanks(body)));
    else {
      const [indicators = '', ...texts] = body.split('$');
      // Text outside any subfield would be lost. A system's own fields, such as FMT, have it.
      if (indicators.trim().length > 2 && /^\d+$/.test(tag)) return undefined;
      const subfields = texts.map((text): Subfield => [
        text.charAt(0),
        withoutMnemonics(text.slice(1)),
      ]);
      record.fields.push({ tag, indicators: withBlanks(indicators).padEnd(2), subfields });
    }
  }
  return record.fields.length > 0 ? record : undefined;
}
