import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { isLoopback } from '../../base/text/loopback.js';
import { qrCode } from '../../people/sessions/second-factor/qr-code.js';
import type { EditForm } from '../../web/edit-form.js';
import { defineForm } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { defineEdit } from '../../web/stale-edit.js';
import type { Connection, Network, NetworkChoices, NetworkState } from './network-service.js';
import { networkInput } from './schema.js';
import type { NetworkView } from './views.js';
import { zoneOptions } from './zone-options.js';

const networkEdit = defineEdit(defineForm('network', networkInput), {
  valuesOf: (saved: NetworkChoices) => ({
    timeZone: saved.timeZone ?? '',
    isOpenToNetwork: saved.isOpenToNetwork ? 'on' : '',
    publicAddress: saved.publicAddress ?? '',
  }),
  checkboxes: ['isOpenToNetwork'],
});

export function networkRoutes(app: FastifyInstance, network: Network): void {
  app.get('/settings/network', allow('admin'), async (request, reply) =>
    show(reply, networkEdit.open(request, await network.networkChoices(request.actor))),
  );

  app.post('/settings/network', allow('admin'), async (request, reply) => {
    const { actor } = request;
    const form = await networkEdit.submit(request, {
      read: () => network.networkChoices(actor),
      save: (details, check) => network.setNetwork(actor, details, connectionOf(request), check),
    });
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('library.saved').seeOther(paths.networkSettings());
  });

  async function show(reply: FastifyReply, form: EditForm): Promise<FastifyReply> {
    const { request } = reply;
    const state = network.networkState(request.actor, connectionOf(request));
    const { timeZone, isOpenToNetwork } = await network.networkChoices(request.actor);
    const withCode = async (address: string) => ({ address, qrCode: await qrCode(address) });
    return reply.view<NetworkView>('admin/installation/network', {
      ...state,
      form,
      zones: zoneOptions(timeZone),
      addresses: await Promise.all(state.addresses.map(withCode)),
      isOpen: isOpenToNetwork,
      isPlainHttp:
        isOpenToNetwork || state.addresses.some((address) => address.startsWith('http:')),
      asksToCheck: 'isAddressChecked' in { ...form.errors, ...form.values },
      limit: limitOf(state),
    });
  }
}

/** By the socket, not by `request.ip`: a proxy on this computer goes on working too. */
function connectionOf({ protocol, host, port, socket }: FastifyRequest): Connection {
  return {
    origin: `${protocol}://${host}`,
    port: socket.localPort ?? port ?? 80,
    isFromThisComputer: isLoopback(socket.remoteAddress ?? ''),
  };
}

function limitOf({ publicUrl, fixed }: NetworkState): NetworkView['limit'] {
  if (!publicUrl || fixed.BASE_URL) return undefined;
  if (isLoopback(publicUrl.hostname)) return 'onlyHere';
  return publicUrl.protocol === 'https:' ? 'notEnforced' : undefined;
}
