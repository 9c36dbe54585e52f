import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import { TooLarge } from '../../base/errors.js';
import type { Books } from '../../catalogue/books/service.js';
import { COVER_LIMIT } from '../../catalogue/covers/image.js';
import type { Covers } from '../../catalogue/covers/service.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import { toJson } from './books-as-seen.js';
import { bookShape } from './shapes.js';
import { idParams } from './validation.js';
import { versionIn } from './versions.js';

interface Needs {
  books: Books;
  covers: Covers;
  ownFields: Definitions;
}

/** Register it as a plugin, so that only these routes take any body for a picture. */
export async function coverApi(
  app: FastifyInstance,
  { books, covers, ownFields }: Needs,
): Promise<void> {
  const api = app.withTypeProvider<ZodTypeProvider>();

  // A picture is judged by its content, whatever type the caller gives it.
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
    done(null, { bytes }),
  );
  api.setErrorHandler((error) => {
    const isTooLarge = error instanceof errorCodes.FST_ERR_CTP_BODY_TOO_LARGE;
    throw isTooLarge ? new TooLarge('covers.tooLarge') : error;
  });

  async function save(request: FastifyRequest, id: number, change: { cover?: string | null }) {
    await books.update(request.actor, id, versionIn(request), change);
  }
  const saved = async (request: FastifyRequest, id: number) =>
    toJson(request, await books.get(id), await ownFields.all());

  api.put(
    '/books/:id/cover',
    {
      config: { access: 'librarian', needsVersion: true },
      bodyLimit: COVER_LIMIT,
      schema: {
        operationId: 'setCover',
        summary: 'Give a book a cover. The body is the picture',
        consumes: ['image/jpeg', 'image/png', 'image/webp'],
        params: idParams,
        response: { 200: bookShape },
      },
    },
    async (request) => {
      const { params, body = { bytes: Buffer.alloc(0) } } = request;
      await covers.saveWith(body as { bytes: Buffer }, (cover) => save(request, params.id, cover));
      return saved(request, params.id);
    },
  );

  api.delete(
    '/books/:id/cover',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'removeCover',
        summary: 'Take a book’s cover away. Its history keeps the picture',
        params: idParams,
        response: { 200: bookShape },
      },
    },
    async (request) => {
      await save(request, request.params.id, { cover: null });
      return saved(request, request.params.id);
    },
  );
}
