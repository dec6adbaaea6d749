import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import { worldNameOf } from "../realm/realm.ts";
import { RecentMap } from "../recent-map.ts";
import type { Services } from "../services.ts";
import { UnderWay } from "./under-way.ts";

/** Deals with this server's copies of worlds that it does not host. */
export class Leftovers {
  /** By realm, who had to leave it for its move. */
  readonly displaced = new RecentMap<readonly string[]>(100);
  private readonly underWay: UnderWay;

  constructor(private readonly services: Services) {
    this.underWay = new UnderWay(services.lifecycle);
  }

  attendTo(realmIds: readonly string[]): void {
    for (const realmId of realmIds) {
      this.underWay.start(realmId, `remove the old copy of the realm ${realmId}`, async () => {
        await this.services.cache.hold(realmId, () => this.tidy(realmId));
        await this.sendAfter(realmId);
      });
    }
  }

  /** In the realm's turn, as is the next. */
  async tidy(realmId: string): Promise<void> {
    const { network, ownership, worlds } = this.services.ports;
    const fate = await network.hosts.fateOf(realmId);
    if (fate === undefined) return;
    const folder = worldNameOf(realmId);
    if (!worlds.unload(realmId, true)) throw new Problem(message("bin.not-unloaded", { realm: folder }));
    if (fate === "discard") await ownership.folders.discard(folder);
    else if (await ownership.folders.exists(folder)) await this.setAside(realmId);
    await network.hosts.dropLeftover(realmId);
  }

  /** For a copy that may have what the realm's world lacks. Only an admin removes it. */
  async setAside(realmId: string): Promise<void> {
    const { ownership, log } = this.services.ports;
    const folder = `realms/.aside/${realmId}-${Date.now()}`;
    await ownership.folders.move(worldNameOf(realmId), folder);
    log.warn(message("move.set-aside", { id: realmId, folder }));
  }

  private async sendAfter(realmId: string): Promise<void> {
    const { ports, travel } = this.services;
    const playerIds = this.displaced.get(realmId) ?? [];
    this.displaced.set(realmId, []);
    for (const playerId of playerIds) {
      if (!ports.players.isOnline(playerId) || ports.players.currentRealmId(playerId) !== undefined) continue;
      ports.players.tell(playerId, await travel.enter(playerId, realmId, "/realm visit"));
    }
  }
}
