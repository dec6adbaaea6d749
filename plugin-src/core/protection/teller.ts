import type { Configuration } from "../config/configuration.ts";
import type { Phrase } from "../messages/message.ts";
import type { Ports } from "../ports.ts";
import type { Manner } from "./actor.ts";
import { Notices } from "./notices.ts";

/** Tells players of the refusals that no right decides, as sparingly as of those that one does. */
export class Teller {
  private readonly notices = new Notices();

  constructor(
    private readonly ports: Ports,
    private readonly configuration: Configuration,
  ) {}

  /** It never throws, since the listener has yet to stop the act. */
  tell(playerId: string, text: Phrase, manner: Manner, topic: string = text.key): void {
    const intervalMillis = this.configuration.settings.protection.messageIntervalSeconds * 1000;
    try {
      if (this.notices.isDue(playerId, topic, manner, intervalMillis)) this.ports.players.tell(playerId, text);
    } catch (error) {
      this.ports.log.error("A player could not be told of a refusal", error);
    }
  }
}
