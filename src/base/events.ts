/**
 * How a lower area tells the higher ones that something happened. Listeners run one after another,
 * in the caller's transaction, so one that throws undoes the whole change.
 */
export interface Event<Payload> {
  listen(listener: (payload: Payload) => Promise<void>): void;
  emit(payload: Payload): Promise<void>;
}

export function createEvent<Payload>(): Event<Payload> {
  const listeners: ((payload: Payload) => Promise<void>)[] = [];
  return {
    listen: (listener) => void listeners.push(listener),
    async emit(payload) {
      for (const listener of listeners) await listener(payload);
    },
  };
}
