import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../test/peers/ports.js';

export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
export const COMMAND = here('../../dist/cli/main.js');

export interface Server {
  url: string;
  /** Resident now, and at most so far, in MiB. */
  memory(): { now: number; peak: number };
  forgetPeak(): void;
  /** Of the process and its children. */
  cpuSeconds(): number;
  stop(): Promise<void>;
}

/** Starts a program with a free PORT in its environment, and waits until it answers there. */
export async function startProcess(
  [program, ...flags]: [string, ...string[]],
  settings: Record<string, string>,
): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { ...process.env, ...settings, HOST: '127.0.0.1', PORT: String(port) };
  const child = spawn(program, flags, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  const kill = () => child.kill();
  process.on('exit', kill);
  const exited = once(child, 'exit');
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  while (!(await fetch(`${url}/robots.txt`).catch(() => setTimeout(50)))) {
    if (!isRunning()) throw new Error(`${program} ${flags.join(' ')} did not start.`);
  }
  return {
    url,
    memory: () => ({ now: mebibytes(child.pid!, 'VmRSS'), peak: mebibytes(child.pid!, 'VmHWM') }),
    forgetPeak: () => writeFileSync(`/proc/${child.pid}/clear_refs`, '5'),
    cpuSeconds: () => cpuSeconds(child.pid!),
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}

const about = (pid: number, file: string) => readFileSync(`/proc/${pid}/${file}`, 'utf8');

function mebibytes(pid: number, field: string): number {
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(about(pid, 'status'))?.[1]) / 1024;
}

function cpuSeconds(pid: number): number {
  const [user = 0, system = 0] = about(pid, 'stat')
    .split(') ')[1]!
    .split(' ')
    .slice(11)
    .map(Number);
  const children = about(pid, `task/${pid}/children`).match(/\d+/g)?.map(Number) ?? [];
  return children.reduce((sum, child) => sum + cpuSeconds(child), (user + system) / 100);
}
