import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hasRole } from '../base/access.js';
import { paths } from '../base/paths/index.js';
import { mayUse, type Access } from './guard.js';

/** The sections beside the pages that have the `admin` decorator. */
const SECTIONS = ['lending', 'collection', 'community', 'library'] as const;

export interface MenuItem {
  menu: 'main' | (typeof SECTIONS)[number];
  /** Several areas add to one menu. The lowest comes first. */
  order: number;
  path: string;
  /** A message key. */
  label: string;
  access: Access;
  /** For a feature that a library may not use. */
  isShown?: (request: FastifyRequest) => boolean;
}

export interface Link {
  path: string;
  text: string;
  isCurrent?: boolean;
}

export interface Menus {
  /** What this person may use, then the owner's pages, then the way to the admin menu. */
  main(request: FastifyRequest): Link[];
  /** Each section is a link to its first page, and holds the links to all of them. */
  admin(request: FastifyRequest): (Link & { links: Link[] })[];
}

declare module 'fastify' {
  interface FastifyInstance {
    addMenuItems(items: MenuItem[]): void;
  }
}

export function addMenus(app: FastifyInstance, ownerPages: () => Link[]): Menus {
  const items: MenuItem[] = [];
  const itemsOf = (menu: MenuItem['menu']) => items.filter((item) => item.menu === menu);

  app.decorate('addMenuItems', (added: MenuItem[]) => {
    items.push(...added);
    items.sort((a, b) => a.order - b.order);
  });

  function manageLink(request: FastifyRequest): Link {
    const isCurrent = items.some(({ menu, path }) => menu !== 'main' && isIn(request, path));
    const path = itemsOf(SECTIONS[0])[0]?.path ?? paths.home();
    return { path, text: request.t('menu.manage'), isCurrent };
  }

  return {
    main(request) {
      const links = linksFor(request, itemsOf('main'));
      for (const { path, text } of mayUse(request, 'reader') ? ownerPages() : []) {
        links.push({ path, text, isCurrent: isIn(request, path) });
      }
      return hasRole(request.actor, 'librarian') ? [...links, manageLink(request)] : links;
    },

    admin: (request) =>
      SECTIONS.flatMap((section) => {
        const links = linksFor(request, itemsOf(section));
        const isCurrent = links.some((link) => link.isCurrent);
        const text = request.t(`menu.${section}`);
        return links[0] ? { path: links[0].path, text, isCurrent, links } : [];
      }),
  };
}

function linksFor(request: FastifyRequest, items: MenuItem[]): Link[] {
  return items
    .filter((item) => mayUse(request, item.access) && (item.isShown?.(request) ?? true))
    .map(({ path, label }) => ({ path, text: request.t(label), isCurrent: isIn(request, path) }));
}

function isIn({ url }: FastifyRequest, path: string): boolean {
  return url.startsWith(path) && '/?'.includes(url.charAt(path.length));
}
