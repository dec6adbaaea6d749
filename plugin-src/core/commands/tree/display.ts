import { lines } from "../../messages/message.ts";
import type { Call } from "../call.ts";
import type { Command, Reply } from "../command.ts";
import { managedFromMemory } from "../target-realm.ts";

export const DISPLAY_COMMANDS: readonly Command[] = [{ name: "menu", help: "help.menu", scope: "player", run: menu }];

async function menu(call: Call, playerId: string): Reply {
  // A player who has just joined may have realms that are not in memory yet.
  await call.services.cache.concerning(playerId);
  await call.services.display.openMenu(playerId, () => managedFromMemory(call, "control"));
  return lines([]);
}
