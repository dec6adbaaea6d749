import { listen } from "charming-realm/kit";
import { BorderDamage } from "../../core/border/damage.ts";
import type { BorderPorts } from "../../core/border/ports.ts";
import type { Services } from "../../core/services.ts";
import { SqlBorderStore } from "../../storage/border-store.ts";
import type { Host } from "../host.ts";
import { patrol } from "../patrol.ts";
import { BukkitBorders } from "./borders.ts";
import { EntryListener } from "./entry-listener.ts";

/** As often as the game lets a player be hurt. */
const PATROL_TICKS = 10;

export function borderPorts({ server, database }: Host): BorderPorts {
  return new BukkitBorders(server, new SqlBorderStore(database));
}

export function connectBorder(host: Host, services: Services): void {
  const { viewers } = services.border;
  listen(host.plugin, new EntryListener(viewers));
  const damage = new BorderDamage(services);
  patrol(host, services, PATROL_TICKS, "check the borders", async () => {
    await viewers.undoInterference();
    await damage.deal();
  });
}
