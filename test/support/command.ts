import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';

type Environment = Record<string, string>;

/** Another installation than this checkout's. */
type Place = { program?: string; cwd?: string };

/** Starts the built `dustjacket` command, with none of this shell's settings and no .env file. */
function startCommand(args: string[], env: Environment, place: Place = {}) {
  const { PATH, SystemRoot, NODE_OPTIONS } = process.env;
  const { program = resolve(import.meta.dirname, '../../dist/cli/main.js'), cwd = env.DATA_DIR } =
    place;
  return spawn(process.execPath, [program, ...args], {
    cwd,
    env: { PATH, SystemRoot, NODE_OPTIONS, ...env },
  });
}

export async function runCommand(args: string[], env: Environment, input = '', place?: Place) {
  const child = startCommand(args, env, place);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}

/** Starts `dustjacket serve` on a free port, and waits until it has printed `ready`. */
export async function startServer(env: Environment, ready = /running at \S+\n/, place?: Place) {
  const child = startCommand(['serve'], { PORT: '0', ...env }, place);
  const ended = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    const read = (chunk: Buffer) => ready.test((output += chunk)) && resolve(output);
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void ended.then(() => reject(new Error(`The server ended: ${output}`)));
  });

  return {
    url: /running at (\S+)\//.exec(output)![1],
    pid: child.pid!,
    output: () => output,
    /** Gives the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await ended)[0];
    },
  };
}
