import { listen } from "charming-realm/kit";
import { BorderDamage } from "../../core/border/damage.ts";
import type { BorderPorts } from "../../core/border/ports.ts";
import type { Services } from "../../core/services.ts";
import { SqlBorderStore } from "../../storage/border-store.ts";
import type { Host } from "../host.ts";
import { BukkitBorders } from "./borders.ts";
import { EntryListener } from "./entry-listener.ts";

/** As often as the game lets a player be hurt. */
const PATROL_TICKS = 10;

export function borderPorts({ server, database }: Host): BorderPorts {
  return new BukkitBorders(server, new SqlBorderStore(database));
}

export function connectBorder({ plugin, server }: Host, services: Services): void {
  const { viewers } = services.border;
  listen(plugin, new EntryListener(viewers));
  const damage = new BorderDamage(services);
  const patrol = (): void => {
    viewers.undoInterference();
    damage.deal();
  };
  server.getScheduler().runTaskTimer(plugin, patrol, PATROL_TICKS, PATROL_TICKS);
}
