// Mappers that choose by the request's language, user agent, query or cookie.
import { unescape } from 'node:querystring';
import type { Mapper, MapperContext } from '../types.js';
import { queryValue } from './mappers.js';

// Enough for language, script and region; a header cannot make the list long.
const MAX_SUBTAGS = 4;

function firstLanguage(acceptLanguage = ''): string {
  let best = { tag: '', weight: 0 };
  for (const entry of acceptLanguage.split(',')) {
    const [tag = '', quality = '1'] = entry.split(/;\s*q=/i);
    if (Number(quality) > best.weight) best = { tag: tag.trim(), weight: Number(quality) };
  }
  return best.tag;
}

/** Prefers `main.zh-TW`, then `main.zh`, by the page's `lang`, or else by `Accept-Language`. */
export const languageMapper: Mapper = (page, request, context) => {
  if (!context.hasVariants) return undefined;
  let language = page.property('lang');
  if (!language) {
    context.vary('Accept-Language');
    language = firstLanguage(request.headers['accept-language']);
  }
  const subtags = language.split(/[-_]/, MAX_SUBTAGS);
  for (; subtags.length > 0; subtags.pop()) context.preferVariant(subtags.join('-'));
  return undefined;
};

/** Prefers the variants whose pattern the `User-Agent` matches: `{ mobile: /Mobi/ }`. */
export function userAgentMapper(variants: Readonly<Record<string, RegExp>>): Mapper {
  return (_page, request, context) => {
    context.vary('User-Agent');
    const agent = request.headers['user-agent'] ?? '';
    for (const [variant, pattern] of Object.entries(variants)) {
      if (agent.search(pattern) !== -1) context.preferVariant(variant);
    }
    return undefined;
  };
}

function ifPermitted(
  name: string | undefined,
  allowed: readonly string[] | undefined,
  context: MapperContext,
): string | undefined {
  if (name === undefined) return undefined;
  return (allowed ? allowed.includes(name) : context.has(name)) ? name : undefined;
}

/** `?decorator=NAME` picks any decorator that exists, or one of `allowed`. */
export function queryMapper(parameter = 'decorator', allowed?: readonly string[]): Mapper {
  return (_page, request, context) =>
    ifPermitted(queryValue(request.url, parameter), allowed, context);
}

function cookieValue(header: string, name: string): string | undefined {
  const cookies = header.split(';').map((cookie) => cookie.trim());
  const value = cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
  return value && unescape(value.replace(/^"(.*)"$/, '$1'));
}

/** A cookie picks any decorator that exists, or one of `allowed`. */
export function cookieMapper(cookie = 'decorator', allowed?: readonly string[]): Mapper {
  return (_page, request, context) => {
    context.vary('Cookie');
    return ifPermitted(cookieValue(request.headers.cookie ?? '', cookie), allowed, context);
  };
}
