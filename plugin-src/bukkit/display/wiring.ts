import { UUID } from "java:java.util";
import { Player } from "java:org.bukkit.entity";
import type { DisplayPorts } from "../../core/display/ports.ts";
import type { Host } from "../host.ts";
import { Borders } from "./borders.ts";

export function displayPorts({ server, adapters }: Host): DisplayPorts {
  const borders = new Borders(server, adapters);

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
  };
}
