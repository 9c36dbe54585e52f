import view from '@fastify/view';
import { Eta } from 'eta';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { hasRole, VISITOR, type Actor, type Role } from '../base/access.js';
import { kindName, kindOptions } from '../base/kinds.js';
import { toLanguage } from '../base/languages.js';
import { paths, pathsUnder, type Paths } from '../base/paths/index.js';
import { shipped } from '../base/shipped.js';
import type { Site } from '../base/site.js';
import type { Format } from '../platform/messages/format.js';
import type { Translator } from '../platform/messages/translator.js';
import { attributes, escapeHtml } from './escape.js';
import { formDisplayIn, type FormDisplay } from './form-display.js';
import { formKeyField } from './form-key.js';
import type { Form } from './forms.js';
import type { LibraryFacts } from './guard.js';
import { moneyText } from './money.js';

/** What every view sees as `it`, beside its own data. */
interface SiteContext extends Pick<Site, 'url' | 'localPath'> {
  /** From the site's own root: for a hidden field, or to hand to `url`. */
  paths: Paths;
  /** The same with the sub-path: for a link, or a form's action. */
  urls: Paths;
  asset: (name: string) => string;
  attributes: typeof attributes;
}

/** And this, of its request. The decorators plugin adds `applyDecorator`. */
type Locals = {
  t: Translator;
  format: Format;
  path: string;
  actor: Actor;
  can: (role: Role) => boolean;
  library: LibraryFacts;
  /** In the library's currency. */
  money: (amount: number) => string;
  kindName: (key: string) => string;
  kindOptions: (chosen?: string) => ReturnType<typeof kindOptions>;
  forms: FormDisplay;
  /** Every form that posts begins with this. One with fields to type in passes its `Form`. */
  formKey: (form?: Form) => string;
};

declare module 'fastify' {
  interface FastifyReply {
    locals: Locals;
    /** For a user who is not signed in here, in the language that they chose, if any. */
    answerIn(language: string | null | undefined): FastifyReply;
    /** For a request that has ended the session that it came with. */
    answerAsVisitor(): void;
  }
}

/** The type of a view that has no data of its own. */
export type NoData = Record<string, never>;

// One for the process, so that each view is compiled once.
export const eta = new Eta({ escapeFunction: escapeHtml });

export async function addViews(app: FastifyInstance, asset: SiteContext['asset']): Promise<void> {
  const { url, localPath, basePath } = app.site;
  const urls = pathsUnder(basePath);
  const context: SiteContext = { url, localPath, paths, urls, asset, attributes };

  // Or the plugin would give each reply empty ones first.
  app.decorateReply('locals');
  await app.register(view, {
    engine: { eta },
    root: shipped('views'),
    production: true,
    defaultContext: context,
  });

  app.decorateReply('answerIn', function (code: string | null | undefined) {
    const language = toLanguage(code);
    if (!language) return this;
    this.request.wording = app.wordingIn(language);
    Object.assign(this.locals, localsOf(this));
    return this;
  });

  app.decorateReply('answerAsVisitor', function () {
    this.request.actor = VISITOR;
    this.request.wording = null;
    Object.assign(this.locals, localsOf(this));
  });

  app.addHook('preHandler', (_request, reply, done) => {
    reply.locals = localsOf(reply);
    done();
  });
  // The guard and the body's parser refuse before `preHandler`.
  app.addHook('onError', (_request, reply, _error, done) => {
    reply.locals = localsOf(reply);
    done();
  });
}

function localsOf(reply: FastifyReply): Locals {
  const { t, format, actor, library, url: path } = reply.request;
  const can = (role: Role): boolean => hasRole(actor, role);
  const formKey = (form?: Form): string => formKeyField(reply, form?.scope);
  return {
    t,
    format,
    path,
    actor,
    can,
    library,
    forms: formDisplayIn(t),
    formKey,
    money: (amount) => moneyText(amount, reply.request),
    kindName: (key) => kindName(key, reply.request),
    kindOptions: (chosen) => kindOptions(reply.request, chosen),
  };
}
