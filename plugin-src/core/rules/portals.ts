import type { Configuration } from "../config/configuration.ts";
import { message } from "../messages/message.ts";
import type { Teller } from "../protection/teller.ts";

export type PortalKind = "nether" | "end";

/** A realm is one world, so any portal in it leads to a world that the whole server shares. */
export class Portals {
  constructor(
    private readonly configuration: Configuration,
    private readonly teller: Teller,
  ) {}

  refusesPlayer(playerId: string, kind: PortalKind): boolean {
    const { nether, end } = this.configuration.settings.rules.portals;
    if ((kind === "nether" ? nether : end) === "shared") return false;
    this.teller.tell(playerId, message(kind === "nether" ? "portal.nether-closed" : "portal.end-closed"), "passing");
    return true;
  }

  /** No other entity ever leaves, since it could not come back. Its riders are told. */
  stoppedEntity(riderIds: readonly string[]): void {
    for (const playerId of riderIds) this.teller.tell(playerId, message("portal.players-only"), "passing");
  }

  playerLeft(playerId: string): void {
    this.teller.tell(playerId, message("portal.left"), "deliberate");
  }
}
