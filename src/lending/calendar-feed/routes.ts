import type { FastifyInstance } from 'fastify';
import type { Clock } from '../../base/clock.js';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { paramIn } from '../../web/params.js';
import { writeCalendar, type DayEvent } from './icalendar.js';
import type { CalendarFeeds } from './service.js';
import type { CalendarLinkView } from './views.js';

interface Needs {
  calendarFeeds: CalendarFeeds;
  clock: Clock;
}

export function calendarFeedRoutes(app: FastifyInstance, { calendarFeeds, clock }: Needs): void {
  // No redirect: the secret is not kept, so only this answer can show it.
  app.post('/account/calendar', allow('member'), async (request, reply) => {
    const path = paths.calendarFeed(await calendarFeeds.start(request.actor));
    const address = request.addressOf(path);
    return reply.view<CalendarLinkView>('lending/calendar-feed/show', {
      address,
      webcal: address.replace(/^https?/, 'webcal'),
    });
  });

  app.post('/account/calendar/delete', allow('member'), async (request, reply) => {
    await calendarFeeds.stop(request.actor);
    return reply.notice('lending.feed.stopped').seeOther(paths.ownLoans());
  });

  app.get('/calendars/:token/loans.ics', allow('anyone'), async (request, reply) => {
    const { language, loans, holds, uidOf } = await calendarFeeds.read(paramIn(request, 'token'));
    reply.answerIn(language);
    const events: DayEvent[] = [];
    for (const { id, title, dueDay: day } of loans) {
      const summary = request.t('lending.feed.due', { title });
      if (day) events.push({ uid: uidOf('loan', id), day, summary });
    }
    for (const { id, title, copyId, pickupDay: day } of holds) {
      const summary = request.t('lending.feed.pickup', { title });
      if (copyId && day) events.push({ uid: uidOf('hold', id), day, summary });
    }
    return reply
      .type('text/calendar; charset=utf-8')
      .header('cache-control', 'no-store')
      .send(writeCalendar(request.library.name, events, clock.now()));
  });
}
