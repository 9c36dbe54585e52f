// The only place where a look-up touches the network.

const MOST_REDIRECTS = 4;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

const CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY_LEAF/;

type Cause =
  'away' | 'slow' | 'certificate' | 'busy' | 'refused' | 'elsewhere' | 'garbled' | 'badQuery';

/** Why a service gave no usable answer. It holds no address, since one may hold a key. */
export class ServiceFailure extends Error {
  constructor(
    readonly kind: Cause,
    readonly answer?: { status: number; retryAfter: string | null },
  ) {
    super(kind);
  }

  /** Whether the same request may well work a moment later. */
  get isHiccup(): boolean {
    return this.kind === 'refused' && [502, 503, 504].includes(this.answer?.status ?? 0);
  }
}

export interface Bounds {
  /** The service's address, as the admin chose it. */
  home: URL;
  /** Other hosts that belong to the service. They are only ever asked over HTTPS. */
  hosts?: RegExp | undefined;
  maxBytes: number;
  signal: AbortSignal;
  userAgent: string;
}

/** The address to fetch for one that a service named, or none if it leads away from the service. */
export function permitted(
  url: URL,
  { home, hosts }: Pick<Bounds, 'home' | 'hosts'>,
): URL | undefined {
  if (!/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  if (url.origin === home.origin) return url;
  if (url.port || !(url.host === home.host || hosts?.test(url.host))) return undefined;
  return new URL(url.href.replace(/^http:/, 'https:'));
}

/** Throws only `ServiceFailure`. */
export async function download(address: string | URL, bounds: Bounds): Promise<Buffer> {
  try {
    return await bodyOf(await follow(address, bounds), bounds.maxBytes);
  } catch (error) {
    if (error instanceof ServiceFailure) throw error;
    const { code = '' } = Object((error as Error).cause) as NodeJS.ErrnoException;
    if (CERTIFICATE.test(code)) throw new ServiceFailure('certificate');
    throw new ServiceFailure(bounds.signal.aborted ? 'slow' : 'away');
  }
}

async function follow(address: string | URL, bounds: Bounds): Promise<Response> {
  const { signal, userAgent } = bounds;
  let next = new URL(address, bounds.home);

  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const url = permitted(next, bounds);
    if (!url) break;
    const headers = { 'user-agent': userAgent };
    const response = await fetch(url, { signal, headers, redirect: 'manual' });
    if (response.ok) return response;

    await response.body?.cancel();
    const { status } = response;
    const location = REDIRECTS.has(status) && response.headers.get('location');
    if (!location) {
      const retryAfter = response.headers.get('retry-after');
      const isBusy = status === 429 || (status === 503 && retryAfter !== null);
      throw new ServiceFailure(isBusy ? 'busy' : 'refused', { status, retryAfter });
    }
    next = new URL(location, url);
  }
  throw new ServiceFailure('elsewhere');
}

/** Counts what is unpacked, so a small compressed answer cannot fill the memory. */
async function bodyOf(response: Response, maxBytes: number): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += piece.length;
    if (size > maxBytes) throw new ServiceFailure('garbled');
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
