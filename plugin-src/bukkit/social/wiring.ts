import { DateTimeException, Instant, ZoneId } from "java:java.time";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerChangedWorldEvent } from "java:org.bukkit.event.player";
import { listen } from "charming-realm/kit";
import { SECOND } from "../../core/messages/time-span.ts";
import { realmIdOf } from "../../core/realm/realm.ts";
import type { Services } from "../../core/services.ts";
import type { VisitStatistic } from "../../core/social/VisitStatistic.ts";
import type { SocialPorts } from "../../core/social/ports.ts";
import { SERVER_ZONE } from "../../core/social/settings.ts";
import { SqlSocialStore } from "../../storage/social/sql-social-store.ts";
import type { Host } from "../host.ts";
import { offerPlaceholders } from "./placeholders.ts";

export function socialPorts({ database }: Host): SocialPorts {
  return { store: new SqlSocialStore(database), zoneOffset };
}

export function connectSocial(host: Host, services: Services): void {
  listen(host.plugin, new VisitListener(services.social.visits));
  offerPlaceholders(host, services);
}

class VisitListener implements Listener {
  constructor(private readonly visits: VisitStatistic) {}

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    const player = event.getPlayer();
    const realmId = realmIdOf(player.getWorld().getName());
    if (realmId !== undefined) void this.visits.arrived(player.getUniqueId().toString(), realmId);
  }
}

function zoneOffset(zone: string, time: number): number | undefined {
  try {
    return Instant.ofEpochMilli(time).atZone(zoneNamed(zone)).getOffset().getTotalSeconds() * SECOND;
  } catch (error) {
    if (error instanceof DateTimeException) return undefined;
    throw error;
  }
}

/** Finding one goes through some 600 names, and an inbox asks for each gift at each drawing. */
const ZONES = new Map<string, ZoneId>();

/** In any letter case. */
function zoneNamed(name: string): ZoneId {
  if (name === SERVER_ZONE) return ZoneId.systemDefault();
  if (!ZONES.has(name)) {
    const known = [...ZoneId.getAvailableZoneIds()].find((id) => id.toLowerCase() === name.toLowerCase());
    ZONES.set(name, ZoneId.of(known ?? name.toUpperCase()));
  }
  return ZONES.get(name)!;
}
