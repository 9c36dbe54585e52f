import { z } from 'zod';
import { line } from '../base/input.js';
import { copyChanges, copyInput } from '../catalogue/copies/schema.js';
import type { Copies } from '../catalogue/copies/service.js';
import { endpoint, type Endpoint } from './endpoint.js';
import { copyListShape, copyShape } from './shapes.js';

export function copyEndpoints({ copies }: { copies: Copies }): Endpoint[] {
  return [
    endpoint({
      name: 'findCopies',
      summary: 'Find the copy that has a barcode',
      method: 'GET',
      path: '/copies',
      access: 'reader',
      query: z.object({ barcode: line(64).min(1) }),
      answer: copyListShape,
      async run({ query }) {
        const items = await copies.withBarcodes([query.barcode]);
        return { items, total: items.length, totalIsExact: true, next: null };
      },
    }),
    endpoint({
      name: 'getCopy',
      summary: 'Get a copy',
      method: 'GET',
      path: '/copies/:id',
      access: 'reader',
      answer: copyShape,
      run: ({ id }) => copies.get(id),
    }),
    endpoint({
      name: 'addCopy',
      summary: 'Add a copy of a book. Without a barcode, one is made',
      method: 'POST',
      path: '/books/:id/copies',
      access: 'librarian',
      body: copyInput.partial(),
      answer: copyShape,
      creates: true,
      run: ({ actor, id, body }) => copies.add(actor, id, body),
    }),
    endpoint({
      name: 'updateCopy',
      summary: 'Change the fields that are sent',
      method: 'PATCH',
      path: '/copies/:id',
      access: 'librarian',
      body: copyChanges.partial(),
      answer: copyShape,
      run: ({ actor, id, body }) => copies.update(actor, id, body),
    }),
    endpoint({
      name: 'deleteCopy',
      summary: 'Delete a copy that is not on loan',
      method: 'DELETE',
      path: '/copies/:id',
      access: 'librarian',
      run: ({ actor, id }) => copies.remove(actor, id),
    }),
  ];
}
