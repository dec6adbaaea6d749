import type { Fields } from "../config/fields.ts";
import { FLAG, NAME, oneOf, type ValueType } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { realmIdOf } from "../realm/realm.ts";

const RESCUED = ["visitors", "everyone"] as const;

export interface TravelSettings {
  readonly exitWorld: string;
  readonly returnAtLogin: boolean;
  readonly respawnInRealm: boolean;
  readonly voidRescue: (typeof RESCUED)[number];
}

/** Nobody could be sent out of a realm that was also the exit. */
const OUTSIDE_WORLD: ValueType<string> = {
  expected: message("expected.outside-world"),
  words: [],
  parse: (text) => (realmIdOf(text.trim().toLowerCase()) === undefined ? NAME.parse(text) : undefined),
};

export function readTravelSettings(fields: Fields): TravelSettings {
  return {
    exitWorld: fields.value("travel.exit-world", OUTSIDE_WORLD, "world"),
    returnAtLogin: fields.value("travel.return-at-login", FLAG, true),
    respawnInRealm: fields.value("travel.respawn-in-realm", FLAG, true),
    voidRescue: fields.value("travel.void-rescue", oneOf(RESCUED), "visitors"),
  };
}
