import type { FastifyInstance, InjectOptions } from 'fastify';
import { readPage } from './page.js';

type Fields = Record<string, string | number | (string | number)[] | File>;
type Headers = Record<string, string | undefined>;

/** As much of a browser as a route test needs: it keeps cookies, and sends forms. */
export function testClient(app: FastifyInstance) {
  const cookies: Record<string, string> = {};

  async function request(options: InjectOptions) {
    const headers = Object.entries(options.headers ?? {}).filter(
      ([, value]) => value !== undefined,
    );
    const response = await app.inject({
      ...options,
      cookies,
      headers: Object.fromEntries(headers),
    });
    for (const { name, value } of response.cookies) {
      if (value) cookies[name] = value;
      else delete cookies[name];
    }
    const { statusCode: status, body, rawPayload: bytes } = response;
    const { location } = response.headers;
    return {
      status,
      location,
      body,
      bytes,
      headers: response.headers,
      json: response.json,
      ...readPage(body),
    };
  }

  const get = (url: string, headers: Headers = {}) => request({ url, headers });

  /** With a File among the fields, it is sent as multipart. */
  async function post(url: string, fields: Fields = {}, headers: Headers = {}) {
    const hasFile = Object.values(fields).some((value) => value instanceof File);
    const form = hasFile ? new FormData() : new URLSearchParams();
    for (const [name, values] of Object.entries(fields)) {
      for (const value of [values].flat()) form.append(name, value as string);
    }
    const encoded = new Response(form);
    return request({
      method: 'POST',
      url,
      payload: Buffer.from(await encoded.arrayBuffer()),
      headers: {
        'content-type': encoded.headers.get('content-type')!,
        'sec-fetch-site': 'same-origin',
        ...headers,
      },
    });
  }

  /** The page at the end of an answer's redirects. */
  async function follow(answer: Awaited<ReturnType<typeof request>>) {
    while (answer.location) answer = await get(answer.location);
    return answer;
  }

  return { request, get, post, follow, cookies };
}
