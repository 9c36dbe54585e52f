import { requireRole, type Actor } from '../../base/access.js';
import type { Clock, Instant } from '../../base/clock.js';
import { Conflict, Invalid, type EditCheck } from '../../base/errors.js';
import type { Event } from '../../base/events.js';
import { parse } from '../../base/input.js';
import type { Settings } from '../../base/settings.js';
import type { Site } from '../../base/site.js';
import { isLoopback } from '../../base/text/loopback.js';
import type { Database } from '../../platform/db/database.js';
import type { MachineSettings, MachineValues } from '../../platform/machine/settings.js';
import { networkAddresses } from './addresses.js';
import { zoneInput, type NetworkDetails } from './schema.js';
import { EVERY_NETWORK, storedZone } from './stored.js';

/** What the environment sets counts here as not chosen. */
export interface NetworkChoices extends Pick<MachineValues, 'isOpenToNetwork' | 'publicAddress'> {
  timeZone: string | null;
}

/** How the admin's browser has reached the library. */
export interface Connection {
  origin: string;
  port: number;
  isFromThisComputer: boolean;
}

export interface NetworkState {
  /** The values that the environment sets. */
  fixed: Record<'TIME_ZONE' | 'HOST' | 'BASE_URL', string | undefined>;
  /** Where other devices can open the library. */
  addresses: string[];
  publicUrl: URL | undefined;
  now: Instant;
  fileFault: string | undefined;
}

export interface Network {
  /** In the current transaction. Where the environment sets the zone, it only checks this one. */
  setTimeZone(actor: Actor, zone: string): Promise<void>;
  networkChoices(actor: Actor): Promise<NetworkChoices>;
  networkState(actor: Actor, connection: Connection): NetworkState;
  /** Not in a transaction. Ends when the running server has taken the changes up. */
  setNetwork(
    actor: Actor,
    details: NetworkDetails,
    connection: Connection,
    check?: EditCheck<NetworkChoices>,
  ): Promise<void>;
  /** For a server that could not move: takes the choice back, so that the next start works too. */
  stayOn(host: string): Promise<void>;
}

export interface NetworkNeeds {
  settings: Settings;
  db: Database;
  clock: Clock;
  site: Site;
  machine: MachineSettings;
  reload: Event<void>;
}

const SETTING_OF = {
  timeZone: 'TIME_ZONE',
  isOpenToNetwork: 'HOST',
  publicAddress: 'BASE_URL',
} as const;

export function createNetwork({
  settings,
  db,
  clock,
  site,
  machine,
  reload,
}: NetworkNeeds): Network {
  const zone = storedZone(db);
  const { TIME_ZONE, HOST, BASE_URL, fromEnvironment: given } = settings;
  const fixed = {
    TIME_ZONE: given.TIME_ZONE ? TIME_ZONE : undefined,
    HOST: given.HOST ? HOST : undefined,
    BASE_URL: BASE_URL?.href,
  };

  const choicesIn = async (saved: MachineValues): Promise<NetworkChoices> => ({
    timeZone: fixed.TIME_ZONE ? null : ((await zone.read()) ?? TIME_ZONE),
    isOpenToNetwork: !fixed.HOST && saved.isOpenToNetwork,
    publicAddress: fixed.BASE_URL ? null : saved.publicAddress,
  });

  const onNetworks = (port: number): string[] =>
    networkAddresses().map((address) => new URL(`http://${address}:${port}`).origin);

  function requireSafe(wanted: NetworkDetails, saved: NetworkChoices, from: Connection): void {
    for (const field of ['timeZone', 'isOpenToNetwork', 'publicAddress'] as const) {
      const name = SETTING_OF[field];
      if (fixed[name] && wanted[field]) throw new Conflict('installation.fixed', { name });
    }
    if (saved.isOpenToNetwork && !wanted.isOpenToNetwork && !from.isFromThisComputer) {
      throw new Invalid('network.wouldLockOut', {}, 'isOpenToNetwork');
    }

    // Password links go there, so a mistyped address would hand them to a stranger.
    const { publicAddress: address, isOpenToNetwork, isAddressChecked } = wanted;
    const known = [
      from.origin,
      saved.publicAddress,
      ...(isOpenToNetwork ? onNetworks(from.port) : []),
    ];
    if (address && !known.includes(address) && !isAddressChecked) {
      throw new Invalid('network.unchecked', { address }, 'isAddressChecked');
    }
  }

  function addressesFor({ origin, port }: Connection): string[] {
    if (BASE_URL) return [BASE_URL.href];
    const isEverywhere = fixed.HOST
      ? [EVERY_NETWORK, '::'].includes(HOST)
      : machine.get().isOpenToNetwork;
    const found = [site.publicUrl()?.origin ?? origin, ...(isEverywhere ? onNetworks(port) : [])];
    return [...new Set(found)];
  }

  return {
    async setTimeZone(actor, name) {
      requireRole(actor, 'admin');
      const { timeZone } = parse(zoneInput, { timeZone: name });
      if (fixed.TIME_ZONE) return;
      await zone.set(timeZone);
      if (timeZone !== TIME_ZONE) await reload.emit();
    },

    async networkChoices(actor) {
      requireRole(actor, 'admin');
      return choicesIn(machine.read());
    },

    networkState(actor, connection) {
      requireRole(actor, 'admin');
      const addresses = addressesFor(connection).filter(
        (address) => URL.canParse(address) && !isLoopback(new URL(address).hostname),
      );
      const publicUrl = site.publicUrl();
      return { fixed, addresses, publicUrl, now: clock.now(), fileFault: machine.fault() };
    },

    async setNetwork(actor, wanted, connection, check) {
      requireRole(actor, 'admin');
      const { timeZone, isOpenToNetwork, publicAddress } = wanted;
      let isMoving = false;
      await machine.change(async (values) => {
        const saved = await choicesIn(values);
        check?.(saved);
        requireSafe(wanted, saved, connection);
        isMoving = isOpenToNetwork !== saved.isOpenToNetwork;
        if (timeZone) await zone.set(timeZone);
        return {
          ...(!fixed.HOST && { isOpenToNetwork }),
          ...(!fixed.BASE_URL && { publicAddress }),
        };
      });

      if (isMoving || (timeZone && timeZone !== TIME_ZONE)) await reload.emit();
      if (isMoving && machine.read().isOpenToNetwork !== isOpenToNetwork) {
        throw new Invalid('network.cannotListen', { port: connection.port }, 'isOpenToNetwork');
      }
    },

    stayOn: (host) => machine.change(async () => ({ isOpenToNetwork: host === EVERY_NETWORK })),
  };
}
