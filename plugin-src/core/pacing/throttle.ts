import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";
import { RateLimit } from "./rate-limit.ts";

/** Keeps one client from flooding the database or the world loader. */
export class Throttle {
  private readonly actions: RateLimit;
  private readonly loads: RateLimit;

  constructor(private readonly services: Services) {
    this.actions = new RateLimit(() => services.configuration.settings.rates.actions);
    this.loads = new RateLimit(() => services.configuration.settings.rates.loads);
  }

  /** For a command or a click, which is to be dropped if this is false. */
  admits(playerId: string): boolean {
    const verdict = this.actions.take(playerId);
    if (verdict === "warn") this.services.ports.players.tell(playerId, message("command.too-fast"));
    return verdict === "go";
  }

  /** Before a player makes a server load a world. */
  requireLoad(playerId: string): void {
    if (this.loads.take(playerId) !== "go") throw new Refusal(message("travel.too-fast"));
  }
}
