import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";

/** A whole number follows it. */
export const LIMIT_PERMISSION = "charmingrealm.limit.realms.";

/** How many realms each player may own. */
export class Allowance {
  constructor(private readonly services: Services) {}

  /** The highest number among their permissions, or else the server's limit, which is also that of a player who is offline. */
  limitOf(playerId: string): number {
    const { ports, configuration } = this.services;
    const numbers = ports.ownership.players
      .permissionsStartingWith(playerId, LIMIT_PERMISSION)
      .map((permission) => permission.slice(LIMIT_PERMISSION.length))
      .filter((number) => /^\d{1,9}$/.test(number))
      .map(Number);
    return numbers.length === 0 ? configuration.settings.ownership.limit : Math.max(...numbers);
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
