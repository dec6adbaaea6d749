import { type Message, message } from "../messages/message.ts";
import type { Ports } from "../ports.ts";
import type { RealmCache } from "../realm/realm-cache.ts";
import type { StaffBypass } from "../roles/bypass.ts";
import type { Travel } from "../travel/travel.ts";
import type { KnownPlayer } from "./people-store.ts";

/** Switches the bypass, and moves staff out of a realm that only the bypass let them into. */
export class Staff {
  private readonly bypassing = new Map<string, KnownPlayer>();

  constructor(
    private readonly ports: Ports,
    private readonly bypass: StaffBypass,
    private readonly cache: RealmCache,
    private readonly travel: Travel,
  ) {}

  /** Returns what to tell the player. */
  switchBypass(player: KnownPlayer, isOn: boolean): Message {
    const { players, log } = this.ports;
    this.bypass.set(player.id, isOn);
    if (isOn) this.bypassing.set(player.id, player);
    else this.bypassing.delete(player.id);
    log.info(`${player.name}'s bypass is ${isOn ? "on" : "off"}.`);
    const here = this.cache.peek(players.currentRealmId(player.id));
    if (here !== undefined) this.travel.moveOutIntruders(here);
    return message(isOn ? "bypass.enabled" : "bypass.disabled");
  }

  /** Call it every so often, since a server raises no event when a player loses a permission. */
  endLapsedBypasses(): void {
    for (const player of this.bypassing.values()) {
      if (!this.bypass.isOn(player.id)) this.ports.players.tell(player.id, this.switchBypass(player, false));
    }
  }
}
