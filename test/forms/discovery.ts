import { OPERATOR } from '../../src/base/access.js';
import { discoverySite } from '../support/discovery.js';
import type { Scene, Scenes } from './scene.js';

/** An admin with wish 1 and a private list, list 1, and arranged shelves. */
const at =
  (page: string, typed = {}, button?: string) =>
  async (): Promise<Scene> => {
    const site = await discoverySite();
    const client = await site.signedIn('admin');
    await site.makeList('Picks', [1, 2, 3]);
    for (const id of [1, 2]) await site.lists.own.add(client.user, id);
    await site.wishes.ask(client.user, { title: 'Dune', isbn: null, note: null });
    await site.shelves.arrange(OPERATOR, 'new', 'remove');
    return { site, client, page, typed, button };
  };

export const DISCOVERY_FORMS: Scenes = {
  '/lists': at('/lists/new', { name: '5A' }),
  '/lists/:id': at('/lists/1/edit', { name: 'Tips' }),
  '/lists/:id/books': at('/lists/1/edit', {}, 'Down'),
  '/lists/:id/delete': at('/lists/1/edit'),
  '/lists/add': at('/lists/add?books=1,2', { newName: '5A' }),
  '/lists/mine': at('/books/3-heidi'),
  '/lists/mine/books': at('/lists/mine', {}, 'Remove'),
  '/wishes': at('/wishes/new?q=Momo'),
  '/wishes/:id/answer': at('/wishes/1/answer', { outcome: 'ordered' }),
  '/wishes/:id/withdraw': at('/wishes?own=true'),
  '/shelves': at('/shelves', {}, 'Add the shelf'),
  '/shelves/order': at('/shelves', {}, 'Down'),
  '/shelves/reset': at('/shelves'),
  '/welcome': at('/welcome', { heading: 'Hello' }),
};
