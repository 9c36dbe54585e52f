// The other site: real PHP, running the snippet that the manual gives.
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

export const HANDOFF_KEYS = {
  HANDOFF_KEY: 'a cipher key of thirty-two bytes',
  HANDOFF_MAC_KEY: 'and a mac key that is as long é',
};

export const hasPhp = () => spawnSync('php', ['--version']).status === 0;

export async function linkFromPhp(library: string, screenName: string) {
  const manual = readFileSync(new URL('../../docs/hand-off.md', import.meta.url), 'utf8');
  const snippet = /```php\n<\?php\n(.*?)```/s.exec(manual)![1];
  const call = 'echo dustjacket_link(...array_slice($argv, 1));';
  const values = [library, screenName, HANDOFF_KEYS.HANDOFF_KEY, HANDOFF_KEYS.HANDOFF_MAC_KEY];
  return (await promisify(execFile)('php', ['-r', snippet + call, '--', ...values])).stdout;
}
