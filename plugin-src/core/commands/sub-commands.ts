import { DEFAULT_PRESET } from "../creation/presets.ts";
import type { RealmGeneratorManager } from "../creation/RealmGeneratorManager.ts";
import { message, type MessageKey } from "../messages/message.ts";
import type { Players } from "../ports.ts";
import type { Travel } from "../travel/travel.ts";

export interface SubCommand {
  readonly name: string;
  readonly help: MessageKey;
  readonly takesArgument: boolean;
  /** `argument` is the rest of the line, since a template's name may have spaces. */
  readonly run: (playerId: string, argument: string) => Promise<void>;
}

export function subCommands(generator: RealmGeneratorManager, travel: Travel, players: Players): SubCommand[] {
  return [
    {
      name: "create",
      help: "help.create",
      takesArgument: true,
      run: async (playerId, preset) => {
        const realm = await generator.create(playerId, preset || DEFAULT_PRESET);
        players.tell(playerId, message("create.done"));
        await travel.enter(playerId, realm);
      },
    },
    {
      name: "home",
      help: "help.home",
      takesArgument: false,
      run: async (playerId) => {
        generator.refuseWhileCreating(playerId);
        await travel.home(playerId);
      },
    },
    { name: "leave", help: "help.leave", takesArgument: false, run: async (playerId) => travel.leave(playerId) },
  ];
}
