import ipaddr from 'ipaddr.js';

/** What counts as one address. With IPv6, a single home has a whole /64 to choose from. */
export function networkOf(address: string): string {
  // Some proxies add the client's port, which is another for each connection.
  const host = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(address);
  const bare = host?.[1] ?? host?.[2] ?? address;
  if (!ipaddr.isValid(bare)) return bare;

  const parsed = ipaddr.process(bare);
  return 'parts' in parsed ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
