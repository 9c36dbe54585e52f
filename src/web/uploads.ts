import type { FastifyInstance, FastifyRequest } from 'fastify';
import { TooLarge } from '../base/errors.js';
import { parsed } from './multipart.js';

export const FORM_LIMIT = 2 ** 20;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The form may have one file of so many bytes, which the body holds as an `Upload`. */
    maxUpload?: number;
  }
}

export interface Upload {
  fileName: string;
  /** Of a file past the limit, one byte more than that, so its reader can refuse it by name. */
  bytes: Buffer;
}

/** Makes a form with a file read the same as one that is sent without, URL-encoded. */
export function addUploads(app: FastifyInstance): void {
  app.addHook('preValidation', (request, _reply, done) => {
    const { maxUpload } = request.routeOptions.config;
    if (!maxUpload || !request.isMultipart()) return done();
    readParts(request, request.isTurnedAway ? 0 : maxUpload).then((body) => {
      request.body = body;
      done();
    }, done);
  });
}

/** Whether it is a form that is read whole, and says that it is within its route's limit. */
export function isSmallForm({ method, headers, routeOptions }: FastifyRequest): boolean {
  const { maxUpload = 0 } = routeOptions.config;
  const type = headers['content-type']?.split(';')[0]?.toLowerCase();
  const isForm = type === 'multipart/form-data' ? maxUpload > 0 : type?.endsWith('urlencoded');
  const isSmall = Number(headers['content-length']) <= FORM_LIMIT + maxUpload;
  return method === 'POST' && isForm === true && isSmall;
}

async function readParts(
  request: FastifyRequest,
  maxBytes: number,
): Promise<Record<string, unknown>> {
  const limits = { fileSize: maxBytes + 1, files: 1, fieldSize: FORM_LIMIT + 1, parts: 1000 };
  const options = { limits, throwFileSizeLimit: false };
  const body = new Map<string, unknown>();
  let textBytes = 0;

  for await (const part of parsed(request.parts(options))) {
    if (part.type === 'field') {
      textBytes += Buffer.byteLength(String(part.value));
      if (textBytes > FORM_LIMIT) throw new TooLarge('errors.formTooLarge');
      body.set(part.fieldname, part.value);
      continue;
    }
    const chunks: Buffer[] = [];
    for await (const chunk of parsed<Buffer>(part.file)) chunks.push(chunk);
    const bytes = Buffer.concat(chunks);
    const upload: Upload = { fileName: part.filename, bytes };
    // A file field that was left empty is sent all the same.
    if (part.filename || bytes.length > 0) body.set(part.fieldname, upload);
  }
  return Object.fromEntries(body);
}

export function fieldsOf(body: unknown): Record<string, unknown> {
  return { ...(body as object | undefined) };
}

export function uploadIn(body: unknown, field: string): Upload | undefined {
  const upload = fieldsOf(body)[field] as Partial<Upload> | undefined;
  return Buffer.isBuffer(upload?.bytes) ? (upload as Upload) : undefined;
}
