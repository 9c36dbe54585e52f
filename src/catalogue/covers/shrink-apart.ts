import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { Invalid } from '../../base/errors.js';
import { nodeArguments } from '../../base/node-arguments.js';

/** In a process of its own: the allocator would keep much of a large picture's memory for good. */
export async function shrinkApart(bytes: Buffer, width: number): Promise<Buffer> {
  const program = nodeArguments(new URL('shrinker.js', import.meta.url));
  const child = spawn(process.execPath, [...program, String(width)], {
    stdio: ['pipe', 'pipe', 'ignore'],
    windowsHide: true,
  });
  // It may be dead before it has read everything, which its exit code tells.
  child.stdin.on('error', () => undefined).end(bytes);
  const [webp] = await Promise.all([buffer(child.stdout), once(child, 'close')]);

  // As the system does when it runs out of memory.
  if (child.signalCode === 'SIGKILL') throw new Invalid('covers.tooCostly', {}, 'cover');
  const end = child.signalCode ?? child.exitCode;
  if (end !== 0) throw new Error(`The process that shrinks a cover ended with ${end}.`);
  if (webp.length === 0) throw new Invalid('covers.unreadable', {}, 'cover');
  return webp;
}
