import type { Fields } from "../config/fields.ts";
import { decimalNumber, duration, FLAG, matching } from "../config/value-types.ts";
import type { DatabaseSettings } from "../database/settings.ts";
import { message } from "../messages/message.ts";
import { HOUR, SECOND } from "../messages/time-span.ts";

/** What one of each adds to a server's load. */
export interface LoadWeights {
  readonly player: number;
  readonly lostTps: number;
  readonly loadedRealm: number;
  readonly newRealm: number;
}

export interface NetworkSettings {
  /** Empty while the network is off. */
  readonly serverName: string;
  readonly hostsRealms: boolean;
  readonly downAfter: number;
  readonly weights: LoadWeights;
}

const SERVER_NAME = matching(/^(?!(ALL|ONLINE)$)[^\s,]{0,64}$/, "expected.server-name");
const WEIGHT = decimalNumber(0, 1000);

export function readNetworkSettings(fields: Fields, { type }: DatabaseSettings): NetworkSettings {
  const isEnabled = fields.value("network.enabled", FLAG, false);
  const serverName = fields.value("network.server-name", SERVER_NAME, "");
  if (isEnabled && serverName === "") fields.mistake("network.enabled", message("network.needs-name"));
  if (isEnabled && type !== "mysql") fields.mistake("network.enabled", message("network.needs-mysql"));
  return {
    serverName: isEnabled ? serverName : "",
    hostsRealms: fields.value("network.hosts-realms", FLAG, true),
    downAfter: fields.value("network.down-after", duration(3 * SECOND, HOUR), 15 * SECOND),
    weights: {
      player: fields.value("network.weights.player", WEIGHT, 1),
      lostTps: fields.value("network.weights.lost-tps", WEIGHT, 10),
      loadedRealm: fields.value("network.weights.loaded-realm", WEIGHT, 0.5),
      newRealm: fields.value("network.weights.new-realm", decimalNumber(0.1, 1000), 2),
    },
  };
}
