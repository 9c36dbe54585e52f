/** Someone in front of a form that will be accepted. */
export interface Scene {
  site;
  client;
  /** Its path, or the answer that showed it. */
  page: string | { body: string };
  typed?: object;
  /** Where several post to the route. */
  button?: string;
  /** For a form that stores nothing. */
  hasNoEffect?: boolean;
}

/** By the route that the form posts to. */
export type Scenes = Record<string, () => Promise<Scene>>;
