import type { Call } from "../call.ts";
import type { Command, Reply } from "../command.ts";
import { placeParameter } from "../parameters.ts";

const REALM = placeParameter(({ actor }, realm) => actor.mayEnter(realm));

export const MENU: Command = { name: "menu", help: "help.menu", scope: "player", optional: [REALM], run: open };

async function open(call: Call): Reply {
  const realm = await call.readOptional(REALM);
  return call.services.menus.open(call.sender, realm === undefined ? "main" : "realm", realm?.id, undefined);
}
