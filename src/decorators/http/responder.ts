import type { FastifyReply } from 'fastify';
import { NONE } from '../choosing/rules.js';
import { messageOf } from '../errors.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import { decode } from '../page/decode.js';
import { charsetOf } from '../page/extractor.js';
import type { Page } from '../page/page.js';
import type { Site, Visit } from '../site.js';
import type { Choice, DecoratorsOptions } from '../types.js';
import { describeDecorated, HTML_IN_UTF_8 } from './conditions.js';
import { asStream, collect, decompress, isTooLarge } from './payload.js';

type Parser = (text: string) => string | Page;

const TOO_LARGE = `it is larger than ${MAX_PAGE_BYTES / 2 ** 20} MiB`;

function mediaTypeOf(contentType: string): string {
  if (contentType === HTML_IN_UTF_8) return 'text/html';
  const end = contentType.indexOf(';');
  return (end === -1 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

/** Not a redirect, a part of a page, an answer with no body, or a download. */
function isWholePage(reply: FastifyReply): boolean {
  const status = reply.statusCode;
  if (status < 200 || (status >= 204 && status < 400) || status === 416) return false;
  const disposition = reply.getHeader('content-disposition');
  return disposition === undefined || !/^\s*attachment/i.test(String(disposition));
}

/** Decides which replies are pages, reads them, and swaps in the decorated page. */
export class Responder {
  readonly replyChoices = new WeakMap<FastifyReply, Choice>();
  readonly #parsers: Map<string, Parser>;

  constructor(
    private readonly site: Site,
    private readonly options: DecoratorsOptions,
  ) {
    const parsers = Object.entries(options.parsers ?? {});
    this.#parsers = new Map([
      ['text/html', (html) => html],
      ...parsers.map(([type, parser]): [string, Parser] => [mediaTypeOf(type), parser]),
    ]);
  }

  parserFor(contentType: unknown): Parser | undefined {
    return typeof contentType === 'string'
      ? this.#parsers.get(mediaTypeOf(contentType))
      : undefined;
  }

  /** Nothing if the reply stays bare whatever it holds, so that it can stream. */
  visitOf(reply: FastifyReply, makeSure = false): Visit | undefined {
    const { url, routeOptions } = reply.request;
    const { decorator, inlineDecorators = this.options.inlineDecorators } = routeOptions.config;
    const routeChoice = this.replyChoices.get(reply) ?? decorator;
    if (routeChoice === NONE && !inlineDecorators) return undefined;

    const path = this.site.pathOf(url);
    if (this.site.library(makeSure).patterns.excludes(path)) return undefined;
    return { reply, path, routeChoice, inlineDecorators: inlineDecorators ?? false };
  }

  /** Gives the payload to send. It is a promise only where there is something to wait for. */
  respond(reply: FastifyReply, payload: unknown): unknown {
    const parser = payload ? this.parserFor(reply.getHeader('content-type')) : undefined;
    if (!parser || !isWholePage(reply)) return payload;
    // A 304 must not rest on a decorator that was edited a moment ago.
    const visit = this.visitOf(reply, reply.request.headers['if-none-match'] !== undefined);
    if (!visit) return payload;

    if (typeof payload !== 'string') return this.#respondToBytes(payload, parser, visit);
    if (isTooLarge(payload)) return this.#passThrough(payload, TOO_LARGE, visit);
    return this.#decorate(parser(payload), payload, visit);
  }

  async #respondToBytes(payload: unknown, parser: Parser, visit: Visit): Promise<unknown> {
    const stream = asStream(payload);
    // A page that never ends must not be read on after its visitor has left.
    if (stream) visit.reply.raw.once('close', () => stream.destroy());
    const sent = stream ? await collect(stream) : payload;
    if (!Buffer.isBuffer(sent) || isTooLarge(sent))
      return this.#passThrough(sent, TOO_LARGE, visit);
    if (sent.length === 0) return sent;

    const { reply } = visit;
    let bytes: Buffer;
    try {
      bytes = await decompress(sent, String(reply.getHeader('content-encoding') ?? 'identity'));
    } catch (error) {
      return this.#passThrough(sent, messageOf(error), visit);
    }
    const text = decode(bytes, charsetOf(String(reply.getHeader('content-type'))));
    return this.#decorate(parser(text), sent, visit);
  }

  #passThrough(payload: unknown, reason: string, { reply, path }: Visit): unknown {
    reply.log.warn(`The page at ${path} is sent without a decorator: ${reason}.`);
    return payload;
  }

  #decorate(source: string | Page, bare: unknown, visit: Visit): unknown {
    const { reply } = visit;

    function succeed(html: string | undefined): unknown {
      if (html === undefined) return bare;
      describeDecorated(reply, html);
      return html;
    }

    function fail(error: unknown): unknown {
      if (reply.statusCode >= 500) {
        // This is the error page already, and there is none to follow it.
        reply.log.error(error);
        return bare;
      }
      for (const name of ['content-encoding', 'etag', 'last-modified']) reply.removeHeader(name);
      throw error;
    }

    try {
      const outcome = this.site.decorate(source, visit);
      return outcome instanceof Promise ? outcome.then(succeed, fail) : succeed(outcome);
    } catch (error) {
      return fail(error);
    }
  }
}
