import type { Actor } from '../../base/access.js';
import { Conflict, Forbidden, Refusal } from '../../base/errors.js';
import type { Standing } from '../overview/service.js';
import { readPin } from '../pins/service.js';
import { actingFor, createDeeds } from './deeds.js';
import { nameButtons, type NameButton } from './name-buttons.js';
import type { StationNeeds } from './needs.js';
import { createScanner, greeting, refusal } from './scan.js';
import { FORGOTTEN_AFTER, say, type Screen, type Station, type StationCommand } from './station.js';
import { stationIdOf } from './stations.js';
import { createStationStore, type StationInUse } from './store.js';

export interface StationState extends Screen {
  station: Station;
  name: string | undefined;
  /** Only for someone who has shown a card or given a PIN. */
  standing: Standing | undefined;
  /** To pick from, in a library that is small enough. */
  names: NameButton[];
  /** Until the turn is forgotten. */
  msLeft: number;
}

/** What happens at one station. The actor is the station. */
export interface SelfCheck {
  state(actor: Actor): Promise<StationState>;
  /** A refusal becomes the answer. If `shown` is not whose turn it is, that turn ends first. */
  act(actor: Actor, command: StationCommand, shown?: number | null): Promise<void>;
}

const MOST_NAMES_SHOWN = 60;

export function createSelfCheck(needs: StationNeeds): SelfCheck {
  const { db, clock, borrowers, pins, overview } = needs;
  const store = createStationStore(db);
  const deeds = createDeeds(needs);
  const scanner = createScanner(needs, deeds);
  const msLeftAt = ({ usedAt }: Station) => (usedAt ?? 0) + FORGOTTEN_AFTER - clock.now();

  function current(station: StationInUse | undefined): StationInUse {
    if (!station) throw new Forbidden('station.notOne');
    const msLeft = msLeftAt(station);
    // A clock that is set back must not keep a turn open.
    return msLeft > 0 && msLeft <= 2 * FORGOTTEN_AFTER ? station : { ...station, screen: {} };
  }

  async function perform(station: StationInUse, command: StationCommand): Promise<Screen> {
    const { turn } = station.screen;
    switch (command.action) {
      case 'finish':
        return {};
      case 'stay':
        return station.screen;
      case 'scan':
        return scanner.scan(station, turn, command.scan, command.as);
      case 'name':
        if (!station.showsNames) throw new Conflict('station.cardFirst');
        return scanner.begin(station, await borrowers.get(command.id), 'name');
    }

    if (!turn) return { answer: refusal(say('turnOver')) };
    if (turn.is === 'awaitingPin') throw new Conflict('station.givePin');
    switch (command.action) {
      case 'borrow':
        return deeds.borrow(turn, command.id);
      case 'return':
        return deeds.takeBack(turn, command.id);
      case 'renew':
        return deeds.renew(turn, command.id, command.seen);
      case 'renewAll':
        return deeds.renewAll(turn, command.seen);
    }
  }

  const change = (id: number, next: (station: StationInUse) => Promise<Screen>) =>
    db.transaction(async () => {
      const station = current(await store.lock(id));
      const screen = await db
        .transaction(() => next(station), { propagation: 'nested' })
        .catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
          return {
            turn: station.screen.turn,
            answer: refusal({ key: error.key, values: error.values }),
          };
        });
      await store.setScreen(id, screen, clock.now());
    });

  /** Hashing is slow, so it is done before the transaction. */
  async function tryPin(id: number, userId: number, pin: string): Promise<void> {
    const outcome = await pins.check(id, userId, pin).catch((error: unknown) => {
      if (error instanceof Refusal) return error;
      throw error;
    });
    await change(id, async (station) => {
      const { screen } = station;
      const { turn } = screen;
      if (turn?.userId !== userId || turn.is !== 'awaitingPin') return screen;
      // It may be the card of someone who found the last person's prompt still there.
      const next = outcome !== true && (await scanner.cardOwner(pin));
      if (next && next.id !== userId) return scanner.begin(station, next, 'card');
      if (outcome instanceof Refusal)
        return { answer: refusal({ key: outcome.key, values: outcome.values }) };
      if (!outcome) return { turn, answer: refusal(say('wrongPin')) };
      return {
        turn: { ...turn, is: 'known' },
        answer: greeting((await borrowers.get(userId)).name),
      };
    });
  }

  return {
    async state(actor) {
      const { screen, ...station } = current(await store.byId(stationIdOf(actor)));
      const person = screen.turn && (await borrowers.byId(screen.turn.userId));
      const turn = person && screen.turn;
      const names = station.showsNames && !turn ? await borrowers.active(MOST_NAMES_SHOWN + 1) : [];
      return {
        station,
        turn,
        answer: screen.answer,
        name: person?.name,
        standing:
          turn?.is === 'known' ? await overview.standing(actingFor(turn), turn.userId) : undefined,
        names: names.length > MOST_NAMES_SHOWN ? [] : nameButtons(names),
        msLeft: msLeftAt(station),
      };
    },

    async act(actor, command, shown) {
      const id = stationIdOf(actor);
      function asShown(station: StationInUse): StationInUse {
        const userId = station.screen.turn?.userId ?? 0;
        return (shown ?? userId) === userId ? station : { ...station, screen: {} };
      }
      const { turn } = asShown(current(await store.byId(id))).screen;
      const pin = command.action === 'scan' && turn?.is === 'awaitingPin' && readPin(command.scan);
      if (pin) await tryPin(id, turn.userId, pin);
      else await change(id, (station) => perform(asShown(station), command));
    },
  };
}
