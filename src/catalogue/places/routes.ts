import type { FastifyInstance } from 'fastify';
import type { Actor } from '../../base/access.js';
import { StaleEdit } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { USUAL_LOAN_DAYS, type Place } from './place.js';
import { placeChanges, placeInput, placeRemoval } from './schema.js';
import type { Places } from './service.js';

const newForm = defineForm('places', placeInput);
const editForm = defineForm('places', placeChanges);
const deleteForm = defineForm('places', placeRemoval);

interface Needs {
  places: Places;
  copies: { mergePlaces(actor: Actor, fromPlaceId: number, toPlaceId: number): Promise<void> };
}

export function placeRoutes(app: FastifyInstance, { places, copies }: Needs): void {
  const librarian = allow('librarian');

  async function withOthers(id: number): Promise<{ place: Place; count: number; others: Place[] }> {
    const all = await places.withCopyCounts();
    return {
      place: await places.get(id),
      count: all.find((place) => place.id === id)?.copies ?? 0,
      others: all.filter((place) => place.id !== id),
    };
  }

  app.get('/places', librarian, async (_request, reply) => {
    const form = newForm.fill({ loanDays: String(USUAL_LOAN_DAYS) });
    return reply.view('catalogue/places/list', { form, places: await places.withCopyCounts() });
  });

  app.post('/places', librarian, async (request, reply) => {
    const form = await newForm.submit(request.body, (place) => places.add(request.actor, place));
    if (!form.ok) {
      return reply
        .code(form.status)
        .view('catalogue/places/list', { form, places: await places.withCopyCounts() });
    }
    return reply.notice('places.added', { name: form.result.name }).seeOther(paths.places());
  });

  app.get('/places/:id/edit', librarian, async (request, reply) => {
    const place = await places.get(idIn(request));
    return reply.view('catalogue/places/edit', { place, form: editForm.fill(formValues(place)) });
  });

  app.post('/places/:id', librarian, async (request, reply) => {
    const form = await editForm.submit(request.body, ({ version, ...details }) =>
      places.update(request.actor, idIn(request), version, details),
    );
    if (form.ok)
      return reply.notice('places.saved', { name: form.result.name }).seeOther(paths.places());

    const place = await places.get(idIn(request));
    const isStale = form.refusal instanceof StaleEdit;
    if (isStale) form.values.version = String(place.version);
    return reply.code(form.status).view('catalogue/places/edit', { place, form, isStale });
  });

  app.get('/places/:id/delete', librarian, async (request, reply) =>
    reply.view('catalogue/places/delete', {
      ...(await withOthers(idIn(request))),
      form: deleteForm.fill(),
    }),
  );

  app.post('/places/:id/delete', librarian, async (request, reply) => {
    const { id, name } = await places.get(idIn(request));
    const form = await deleteForm.submit(request.body, async ({ moveTo }) => {
      if (moveTo) await copies.mergePlaces(request.actor, id, moveTo);
      else await places.remove(request.actor, id);
    });
    if (!form.ok)
      return reply
        .code(form.status)
        .view('catalogue/places/delete', { ...(await withOthers(id)), form });
    return reply.notice('places.deleted', { name }).seeOther(paths.places());
  });
}

function formValues({ name, loanDays, version }: Place): FormValues {
  return { name, loanDays: String(loanDays ?? ''), version: String(version) };
}
