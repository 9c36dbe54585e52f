import type { FastifyInstance } from 'fastify';
import { filtersOf, searchInput, searchOf } from '../../catalogue/books/list/schema.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { EXPORT_FORMATS, FILE_KINDS } from '../writing/formats.js';
import type { Exports } from './service.js';
import type { ExportView } from './views.js';

export function exportRoutes(app: FastifyInstance, { exports }: { exports: Exports }): void {
  app.get('/export', allow('librarian'), async (request, reply) => {
    const search = searchInput.parse(request.query);
    const format = EXPORT_FORMATS.find((name) => name === typedValues(request.query).format);
    // A search that is refused must say so before the download begins.
    const found = await exports.count(search);
    if (!format) {
      const isSearch = searchOf(search) !== undefined;
      return reply.view<ExportView>('exchange/exports/new', {
        search: { q: search.q, ...filtersOf(search) },
        isSearch,
        found,
        formats: EXPORT_FORMATS,
      });
    }

    const { type, extension } = FILE_KINDS[format];
    const content = await exports.write(request.actor, format, search);
    const disposition = `attachment; filename="books.${extension}"`;
    return reply.type(type).header('content-disposition', disposition).send(content);
  });
}
