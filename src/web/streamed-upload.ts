import { createHash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { parsed } from './multipart.js';

/** A file that is too large to hold in memory. */
export interface StreamedUpload {
  fileName: string;
  /** Of a file past the limit, one byte more than that, so its reader can refuse it by name. */
  content: AsyncIterable<Buffer>;
  /** Once the content is read: what stands for the body in `request.firstAnswer`. */
  digest(): object;
}

export async function streamedUpload(
  request: FastifyRequest,
  maxBytes: number,
): Promise<StreamedUpload | undefined> {
  const options = { limits: { fileSize: maxBytes + 1 }, throwFileSizeLimit: false };
  if (!request.isMultipart()) return undefined;
  const files = parsed(request.files(options));
  /** Only the body's end shows that it is whole. */
  async function skipRest(): Promise<undefined> {
    for await (const { file } of files) file.resume();
  }

  const { value: part } = await files.next();
  if (!part?.filename) {
    part?.file.resume();
    return skipRest();
  }

  const { filename: fileName, file, fields } = part;
  const { value: formKey } = Object(fields.formKey) as { value?: unknown };
  const hash = createHash('sha256');

  async function* content(): AsyncIterable<Buffer> {
    for await (const chunk of parsed<Buffer>(file)) {
      hash.update(chunk);
      yield chunk;
    }
    await skipRest();
  }
  return {
    fileName,
    content: content(),
    digest: () => ({ formKey, fileName, sha256: hash.digest('hex') }),
  };
}
