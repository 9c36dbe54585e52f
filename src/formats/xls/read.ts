import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Invalid, TooLarge } from '../../base/errors.js';
import { nodeArguments } from '../../base/node-arguments.js';
import { oneAtATime } from '../../base/one-at-a-time.js';
import { MEBIBYTE, type OnProgress } from '../sheet.js';
import type { FileSource } from '../source.js';
import type { Worksheet, WorksheetRow } from '../workbook/worksheet.js';
import { CONVERTER_LIMITS, REFUSALS } from './protocol.js';

const [NEWLINE, QUOTE] = [0x0a, 0x22];

/** One converter at a time, so that several uploads do not add up. */
const inTurn = oneAtATime();

export async function wholeFile(source: FileSource): Promise<Buffer> {
  const bytes = await gather(source.chunks(), CONVERTER_LIMITS.input);
  if (bytes) return bytes;
  throw new TooLarge('sheets.xlsTooLarge', { mebibytes: CONVERTER_LIMITS.input / MEBIBYTE });
}

/** The worksheets of an xls file, or of the text of an HTML or SpreadsheetML one. */
export async function xlsWorksheets(
  content: Buffer | string,
  kind: 'xls' | 'xml' | 'html',
): Promise<Worksheet[]> {
  const output = await inTurn(() => convert(content, kind));

  const found: { name: string; batches: Buffer[] }[] = [];
  for (let start = 0, end; (end = output.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const line = output.subarray(start, end);
    if (line[0] === QUOTE) found.push({ name: JSON.parse(String(line)) as string, batches: [] });
    else found.at(-1)?.batches.push(line);
  }
  return found.map(({ name, batches }) => ({
    name,
    async *rows(onProgress?: OnProgress) {
      for (const [done, batch] of batches.entries()) {
        await setImmediate();
        onProgress?.((done + 1) / batches.length);
        yield JSON.parse(String(batch)) as WorksheetRow[];
      }
    },
  }));
}

async function convert(content: Buffer | string, kind: string): Promise<Buffer> {
  const child = spawn(process.execPath, [...converterArguments(), kind], {
    stdio: ['pipe', 'pipe', 'ignore'],
    windowsHide: true,
  });
  // It may be dead before it has read everything, which its exit code tells.
  child.stdin.on('error', () => undefined).end(content);
  const [output] = await Promise.all([
    gather(child.stdout, CONVERTER_LIMITS.output).then((bytes) => {
      if (!bytes) child.kill('SIGKILL');
      return bytes;
    }),
    once(child, 'close'),
  ]);
  if (output && child.exitCode === 0) return output;

  const key = Object.entries(REFUSALS).find(([, code]) => code === child.exitCode)?.[0];
  throw key && key !== 'sheets.tooComplex' && output
    ? new Invalid(key)
    : new TooLarge('sheets.tooComplex');
}

function converterArguments(): string[] {
  const heap = [
    `--max-old-space-size=${CONVERTER_LIMITS.heap / MEBIBYTE}`,
    '--max-semi-space-size=4',
  ];
  return [...heap, ...nodeArguments(new URL('converter.js', import.meta.url))];
}

/** All the bytes, unless they are more than the limit. */
async function gather(chunks: AsyncIterable<Buffer>, limit: number): Promise<Buffer | undefined> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) return undefined;
    pieces.push(chunk);
  }
  return Buffer.concat(pieces);
}
