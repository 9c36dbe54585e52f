import { createHash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';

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
  const part = request.isMultipart() ? await request.file(options) : undefined;
  if (!part?.filename) return void part?.file.resume();

  const { filename: fileName, file, fields } = part;
  const { value: formKey } = Object(fields.formKey) as { value?: unknown };
  const hash = createHash('sha256');

  async function* content(): AsyncIterable<Buffer> {
    for await (const chunk of file as AsyncIterable<Buffer>) {
      hash.update(chunk);
      yield chunk;
    }
  }
  return {
    fileName,
    content: content(),
    digest: () => ({ formKey, fileName, sha256: hash.digest('hex') }),
  };
}
