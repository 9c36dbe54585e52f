import type { FastifyRequest } from 'fastify';
import { TooLarge } from '../base/errors.js';

export const FORM_LIMIT = 2 ** 20;

export interface Upload {
  fileName: string;
  /** Of a file past the limit, one byte more than that, so its reader can refuse it by name. */
  bytes: Buffer;
}

/**
 * The body of a form that may have one file, held in memory as an `Upload` under its field's name.
 * The same form sent without a file, URL-encoded, reads the same.
 */
export async function bodyWithUpload(
  request: FastifyRequest,
  maxBytes: number,
): Promise<Record<string, unknown>> {
  if (!request.isMultipart()) return { ...(request.body as object | undefined) };

  const limits = { fileSize: maxBytes + 1, files: 1, fieldSize: FORM_LIMIT + 1, parts: 1000 };
  const options = { limits, throwFileSizeLimit: false };
  const body = new Map<string, unknown>();
  let textBytes = 0;

  for await (const part of request.parts(options)) {
    if (part.type === 'field') {
      textBytes += Buffer.byteLength(String(part.value));
      if (textBytes > FORM_LIMIT) throw new TooLarge('errors.formTooLarge');
      body.set(part.fieldname, part.value);
      continue;
    }
    const bytes = await part.toBuffer();
    const upload: Upload = { fileName: part.filename, bytes };
    // A file field that was left empty is sent all the same.
    if (part.filename || bytes.length > 0) body.set(part.fieldname, upload);
  }
  return Object.fromEntries(body);
}

export function uploadIn(body: Record<string, unknown>, field: string): Upload | undefined {
  const upload = body[field] as Partial<Upload> | undefined;
  return Buffer.isBuffer(upload?.bytes) ? (upload as Upload) : undefined;
}
