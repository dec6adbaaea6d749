import { PlaceholderExpansion } from "java:me.clip.placeholderapi.expansion";
import { OfflinePlayer } from "java:org.bukkit";
import { hasClass } from "java:realmc";
import { Shared } from "charming-realm/kit";
import { SECOND } from "../../core/messages/time-span.ts";
import type { Services } from "../../core/services.ts";
import { answer, EMPTY_SNAPSHOT, type Snapshot, Snapshots } from "../../core/social/placeholders.ts";
import type { Host } from "../host.ts";

/** Registers `%charmingrealm_…%`, if PlaceholderAPI is there. It drops the expansion itself when we are disabled. */
export function offerPlaceholders({ plugin, server, chat }: Host, services: Services): void {
  if (!hasClass(PlaceholderExpansion) || !server.getPluginManager().isPluginEnabled("PlaceholderAPI")) return;
  const snapshot = new Shared<Snapshot>(EMPTY_SNAPSHOT);
  const snapshots = new Snapshots(services, (text) => chat.plainText(text));
  new RealmExpansion(plugin.getDescription().getVersion(), snapshot).register();
  services.schedule.every(
    () => SECOND,
    "update the placeholders",
    async () => {
      const online = [...server.getOnlinePlayers()].map((player) => player.getUniqueId().toString());
      snapshot.set(await snapshots.take(online));
    },
  );
}

class RealmExpansion extends PlaceholderExpansion {
  constructor(
    private readonly version: string,
    private readonly snapshot: Shared<Snapshot>,
  ) {
    super();
  }

  override getIdentifier(): string {
    return "charmingrealm";
  }

  override getAuthor(): string {
    return "Charming Realm";
  }

  override getVersion(): string {
    return this.version;
  }

  /** Or `/papi reload` would drop it. */
  override persist(): boolean {
    return true;
  }

  override onRequest(player: OfflinePlayer | null, request: string): string | null {
    return answer(this.snapshot.get(), player?.getUniqueId().toString(), request) ?? null;
  }
}
