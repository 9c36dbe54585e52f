import type { FastifyInstance } from 'fastify';
import { hasRole, type Role } from '../base/access.js';
import { shipped } from '../base/shipped.js';
import type { ApplyDecorator } from '../decorators/index.js';
import { createRenderer } from './eta.js';
import { formDisplayIn } from './form-display.js';

declare module 'fastify' {
  interface FastifyReply {
    /** Answers with a template of `views/`, as HTML unless the reply has a type already. */
    view(name: string, data?: object): FastifyReply;
  }
}

// The views never change while the process runs, so they are compiled once.
const render = createRenderer(shipped('views'));

export function addViews(app: FastifyInstance, asset: (name: string) => string): void {
  const { url, localPath } = app.site;

  app.decorateReply('view', function (name: string, data?: object) {
    const { t, format, actor, library, url: path } = this.request;
    const { describeField, describeErrors, hasErrors, attributes } = formDisplayIn(t);
    const applyDecorator: ApplyDecorator = (...given) => this.applyDecorator(...given);
    const can = (role: Role): boolean => hasRole(actor, role);
    // Name by name: a second spread would be several times slower.
    const html = render(name, {
      t,
      format,
      url,
      localPath,
      asset,
      path,
      actor,
      can,
      library,
      applyDecorator,
      describeField,
      describeErrors,
      hasErrors,
      attributes,
      ...data,
    });
    if (!this.hasHeader('content-type')) this.header('content-type', 'text/html; charset=utf-8');
    return this.send(html);
  });
}
