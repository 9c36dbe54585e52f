import { createMailSettings, type MailSettings, type MailSettingsNeeds } from './mail-service.js';
import { createNetwork, type Network, type NetworkNeeds } from './network-service.js';

/** The settings that an admin makes in the browser, where the environment leaves them open. */
export interface Installation extends Network {
  /** Whether TIME_ZONE is set in the environment, so that there is nothing to choose. */
  isTimeZoneFixed: boolean;
  mailSettings: MailSettings;
}

export function createInstallation(needs: NetworkNeeds & MailSettingsNeeds): Installation {
  return {
    ...createNetwork(needs),
    isTimeZoneFixed: needs.settings.fromEnvironment.TIME_ZONE,
    mailSettings: createMailSettings(needs),
  };
}
