// Shared with the browser tests, which run the built site: only types may come from src/.
import type { Services } from '../../src/app/services.js';

/** Every area's services side by side, so that a test takes `{ books, users }` in one go. */
export function byName(services: Services) {
  const { platform, people, catalogue, lending, exchange, admin } = services;
  const lower = { ...platform, ...people, ...catalogue, ...lending };
  return { ...services, ...lower, ...exchange, ...admin, ...services.discovery };
}
