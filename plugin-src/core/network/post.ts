import type { Message } from "../messages/message.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { decodeMessage, encodeMessage } from "./message-codec.ts";
import type { Notice } from "./server-store.ts";

/** Long enough for a switch of servers. */
const LIFETIME = 10 * SECOND;

/** Tells players of what others have done, on whichever server they are. */
export class Post {
  constructor(private readonly services: Services) {}

  tell(playerId: string, text: Message): void {
    const { lifecycle, network, ports } = this.services;
    if (!network.isOn || ports.players.isOnline(playerId)) return ports.players.tell(playerId, text);
    void lifecycle.inBackground(`tell ${playerId} on another server`, () =>
      ports.network.servers.post(ports.newId(), playerId, encodeMessage(text), LIFETIME),
    );
  }

  deliver(notices: readonly Notice[]): void {
    const { cache, configuration, lifecycle, ports } = this.services;
    for (const { playerId, body } of notices) {
      void lifecycle.inBackground(`pass a message on to ${playerId}`, async () => {
        // First, so that the message's buttons find what it tells of.
        for (const { id } of await cache.concerning(playerId)) await cache.hold(id, async () => {});
        const text = decodeMessage(body, (key) => configuration.hasMessage(key));
        if (text !== undefined) ports.players.tell(playerId, text);
      });
    }
  }
}
