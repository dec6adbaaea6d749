import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";

/** How many realms each player may own. */
export class Allowance {
  constructor(private readonly services: Services) {}

  /** A player who is offline has the server's limit. */
  limitOf(playerId: string): number {
    return this.grantedLimit(playerId, "realms") ?? this.services.configuration.settings.ownership.limit;
  }

  /** The highest number among the player's permissions `charmingrealm.limit.<what>.<n>`. */
  grantedLimit(playerId: string, what: string): number | undefined {
    const prefix = `charmingrealm.limit.${what}.`;
    const numbers = this.services.ports.ownership.players
      .permissionsStartingWith(playerId, prefix)
      .map((permission) => permission.slice(prefix.length))
      .filter((number) => /^\d{1,9}$/.test(number))
      .map(Number);
    return numbers.length === 0 ? undefined : Math.max(...numbers);
  }

  async hasRoom(playerId: string): Promise<boolean> {
    return (await this.services.ports.store.ownedBy(playerId)).length < this.limitOf(playerId);
  }

  /** The refusal speaks to the player themselves. */
  async requireRoom(playerId: string): Promise<void> {
    const limit = this.limitOf(playerId);
    const owned = (await this.services.ports.store.ownedBy(playerId)).length;
    if (owned < limit) return;
    if (limit === 0) throw new Refusal(message("allowance.none"));
    throw new Refusal(owned === 1 ? message("allowance.one") : message("allowance.reached", { limit: `${limit}` }));
  }
}
