import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import send from '@fastify/send';
import type { FastifyReply } from 'fastify';

export const FOR_A_YEAR = 'max-age=31536000, immutable';

/** Whether a path from a URL names nothing hidden, and nothing above its folder. */
function isPlainPath(path: string): boolean {
  return path.split('/').every((part) => /^[^.\\:\0][^\\:\0]*$/.test(part));
}

/** The real path of a file in a folder. No link and no ".." leads out of it. */
export async function fileInside(folder: string, path: string): Promise<string | undefined> {
  if (!isPlainPath(path)) return undefined;
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(join(root, sep)) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Sends a file, with its type, and answers conditional and Range requests. */
export async function sendFile(reply: FastifyReply, file: string): Promise<FastifyReply> {
  const name = encodeURIComponent(basename(file));
  const options = { root: dirname(file), cacheControl: false };
  const { statusCode, headers, stream } = await send(reply.request.raw, name, options);
  return reply.code(statusCode).headers(headers).send(stream);
}
