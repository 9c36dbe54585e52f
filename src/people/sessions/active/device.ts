import type { Message } from '../../../base/errors.js';

// In order: each browser also names those that it descends from.
const BROWSERS = Object.entries({
  Edge: /Edg(e|A|iOS)?\//,
  Opera: /OPR\//,
  'Samsung Internet': /SamsungBrowser\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
});
const SYSTEMS = Object.entries({
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux/,
});

/** Enough for people to tell their own sessions apart: "Firefox on Windows". */
export function describeDevice(userAgent: string): Message {
  const [browser] = BROWSERS.find(([, pattern]) => pattern.test(userAgent)) ?? [];
  const [system] = SYSTEMS.find(([, pattern]) => pattern.test(userAgent)) ?? [];
  if (!browser || !system) return { key: 'sessions.list.unknownDevice' };
  return { key: 'sessions.list.device', values: { browser, system } };
}
