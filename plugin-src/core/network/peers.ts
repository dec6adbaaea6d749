import type { KnownPlayer } from "../people/people-store.ts";
import type { Services } from "../services.ts";
import { isLive } from "./balance.ts";
import { type News, type Peer, type Presence, PRESENCE_KEPT } from "./server-store.ts";

/** The other servers and their players, as of the last heartbeat. */
export class Peers {
  servers: readonly Peer[] = [];
  /** The database's time at the last heartbeat, or 0. */
  now = 0;
  /** From when on the changes of players are wanted. */
  presenceReadAt = 0;
  private readonly presence = new Map<string, Presence>();

  constructor(private readonly services: Services) {}

  find(name: string): Peer | undefined {
    return this.servers.find((server) => server.name === name);
  }

  isLive(name: string): boolean {
    const server = this.find(name);
    return server !== undefined && isLive(server, this.now, this.services.configuration.settings.network.downAfter);
  }

  /** On this server or any other. */
  isOnline(playerId: string): boolean {
    return this.services.ports.players.isOnline(playerId) || this.isLive(this.hostOf(playerId));
  }

  /** Empty for a player who is on no server. */
  hostOf(playerId: string): string {
    return this.presence.get(playerId)?.host ?? "";
  }

  listedElsewhere(): KnownPlayer[] {
    const { network, ports } = this.services;
    const others = new Set(
      this.servers.map(({ name }) => name).filter((name) => name !== network.name && this.isLive(name)),
    );
    return [...this.presence.values()].filter(
      ({ id, host, isListed }) => isListed && others.has(host) && !ports.players.isOnline(id),
    );
  }

  learn({ now, servers, presence }: News): void {
    const hasMissedSome = this.now > 0 && now - this.now > PRESENCE_KEPT;
    this.servers = servers;
    if (hasMissedSome) this.presence.clear();
    this.presenceReadAt = hasMissedSome ? 0 : now;
    this.now = now;
    for (const player of presence) {
      if (player.host === "") this.presence.delete(player.id);
      else this.presence.set(player.id, player);
    }
  }
}
