import type { FastifyInstance, FastifyReply } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { firstCharacters } from '../../base/text/clean.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import type { Search } from '../search/service.js';
import { isSameName, usualFiling } from '../search/value-key.js';
import { renamedName, renamingInput } from './schema.js';
import type { Renames } from './service.js';
import type { RenameView } from './views.js';

const renameForm = defineForm('renames', renamingInput);

export function renameRoutes(
  app: FastifyInstance,
  { renames, search }: { renames: Renames; search: Search },
): void {
  app.get('/rename', allow('librarian'), (request, reply) => {
    const { kind, from } = parse(renamedName, request.query);
    return show(reply, renameForm.fill({ kind, from, to: from }));
  });

  app.post('/rename', allow('librarian'), async (request, reply) => {
    const form = await renameForm.submit(request.body, async (typed) => ({
      ...typed,
      ...(await renames.rename(request.actor, typed)),
    }));
    if (!form.ok) return show(reply.code(form.status), form);
    const { kind, from, to, result, changeId } = form.result;
    return reply
      .notice('renames.done', { from, to, ...result }, changeId)
      .seeOther(paths.books({ [kind]: to }));
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { kind, from } = parse(renamedName, form.values);
    const inUse = await renames.inspect(reply.request.actor, kind, from);
    const start = firstCharacters(usualFiling(kind, from), 2);
    const { entries } = await search.browse(kind, { from: start, limit: 50 });
    return reply.view<RenameView>('catalogue/renames/edit', {
      ...inUse,
      kind,
      from,
      form,
      neighbours: entries.map(({ value }) => value).filter((name) => !isSameName(kind, name, from)),
      isMerge: form.errors.to?.key === 'renames.isTaken',
    });
  }
}
