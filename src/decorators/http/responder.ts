import type { FastifyReply } from 'fastify';
import { NONE } from '../rules/rules.js';
import { messageOf } from '../errors.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import { decode } from '../page/decode.js';
import { charsetOf } from '../page/extractor.js';
import type { Page } from '../page/page.js';
import type { Pipeline, Candidate } from '../pipeline.js';
import type { Choice, DecoratorsOptions } from '../types.js';
import { setDecoratedHeaders, HTML_IN_UTF_8 } from './conditional-requests.js';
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
    private readonly pipeline: Pipeline,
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

  /** Undefined if the route or an exclude rules decoration out, so that the reply can stream. */
  candidateOf(reply: FastifyReply, forceScan = false): Candidate | undefined {
    const { url, routeOptions } = reply.request;
    const { decorator, inlineDecorators = this.options.inlineDecorators } = routeOptions.config;
    const routeChoice = this.replyChoices.get(reply) ?? decorator;
    if (routeChoice === NONE && !inlineDecorators) return undefined;

    const path = this.pipeline.pathOf(url);
    if (this.pipeline.registry(forceScan).patterns.excludes(path)) return undefined;
    return { reply, path, routeChoice, inlineDecorators: inlineDecorators ?? false };
  }

  /** Gives the payload to send. It is a promise only where there is something to wait for. */
  respond(reply: FastifyReply, payload: unknown): unknown {
    const parser = payload ? this.parserFor(reply.getHeader('content-type')) : undefined;
    if (!parser || !isWholePage(reply)) return payload;
    // Rescan before a possible 304, in case a decorator has just been edited.
    const candidate = this.candidateOf(reply, reply.request.headers['if-none-match'] !== undefined);
    if (!candidate) return payload;

    if (typeof payload !== 'string') return this.#respondToBytes(payload, parser, candidate);
    if (isTooLarge(payload)) return this.#passThrough(payload, TOO_LARGE, candidate);
    return this.#decorate(parser(payload), payload, candidate);
  }

  async #respondToBytes(payload: unknown, parser: Parser, candidate: Candidate): Promise<unknown> {
    const stream = asStream(payload);
    // Stop reading an endless stream when the client disconnects.
    if (stream) candidate.reply.raw.once('close', () => stream.destroy());
    const sent = stream ? await collect(stream) : payload;
    if (!Buffer.isBuffer(sent) || isTooLarge(sent))
      return this.#passThrough(sent, TOO_LARGE, candidate);
    if (sent.length === 0) return sent;

    const { reply } = candidate;
    let bytes: Buffer;
    try {
      bytes = await decompress(sent, String(reply.getHeader('content-encoding') ?? 'identity'));
    } catch (error) {
      return this.#passThrough(sent, messageOf(error), candidate);
    }
    const text = decode(bytes, charsetOf(String(reply.getHeader('content-type'))));
    return this.#decorate(parser(text), sent, candidate);
  }

  #passThrough(payload: unknown, reason: string, { reply, path }: Candidate): unknown {
    reply.log.warn(`The page at ${path} is sent without a decorator: ${reason}.`);
    return payload;
  }

  #decorate(source: string | Page, bare: unknown, candidate: Candidate): unknown {
    const { reply } = candidate;

    function succeed(html: string | undefined): unknown {
      if (html === undefined) return bare;
      setDecoratedHeaders(reply, html);
      return html;
    }

    function fail(error: unknown): unknown {
      if (reply.statusCode >= 500) {
        // This is the error page already, so there is no handler left to throw to.
        reply.log.error(error);
        return bare;
      }
      for (const name of ['content-encoding', 'etag', 'last-modified']) reply.removeHeader(name);
      throw error;
    }

    try {
      const outcome = this.pipeline.decorate(source, candidate);
      return outcome instanceof Promise ? outcome.then(succeed, fail) : succeed(outcome);
    } catch (error) {
      return fail(error);
    }
  }
}
