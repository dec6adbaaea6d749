import { listen } from "charming-realm/kit";
import { UUID } from "java:java.util";
import { Player } from "java:org.bukkit.entity";
import { AdapterChoice } from "../../core/display/adapter-choice.ts";
import type { DisplayPorts } from "../../core/display/ports.ts";
import type { Host } from "../host.ts";
import { ServerAdapters } from "./adapter-source.ts";
import { Borders } from "./borders.ts";
import { MenuListener } from "./menu-listener.ts";
import { Menus } from "./menus.ts";

export function displayPorts(host: Host): DisplayPorts {
  const { plugin, server, mainThread, log } = host;
  const adapters = new AdapterChoice(new ServerAdapters(plugin), log);
  const borders = new Borders(server, adapters);
  const menus = new Menus(host, adapters);
  listen(plugin, new MenuListener(plugin, menus));

  const find = (playerId: string): Player | null => server.getPlayer(UUID.fromString(playerId));
  const ifOnline = (playerId: string, act: (player: Player) => void): void => {
    const player = find(playerId);
    if (player !== null) act(player);
  };
  return {
    chooseAdapters: (preferred) => adapters.choose(preferred),
    bordersArePerPlayer: () => adapters.has("borders"),
    showBorder: (playerId, view) => ifOnline(playerId, (player) => borders.show(player, view)),
    hideBorder: (playerId) => ifOnline(playerId, (player) => borders.hide(player)),
    resetBorder: (playerId) => ifOnline(playerId, (player) => borders.reset(player)),
    recentTps: () => adapters.use("TPS", (adapter) => adapter.recentTps()),
    openMenu: async (playerId, title, buttons) => {
      // Another plugin's menu may have run the command during a click.
      await mainThread.nextTick();
      const player = find(playerId);
      return player === null || player.isDead() ? undefined : menus.open(player, title, buttons);
    },
  };
}
