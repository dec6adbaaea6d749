import { UUID } from "java:java.util";
import { Player } from "java:org.bukkit.entity";
import { Cancellable, HandlerList } from "java:org.bukkit.event";
import { PlayerEvent } from "java:org.bukkit.event.player";

/** A player is about to get a realm. Nothing has been written yet. */
export class RealmCreateEvent extends PlayerEvent implements Cancellable {
  private static readonly handlers = new HandlerList();
  private cancelled = false;

  constructor(
    player: Player,
    private readonly realmId: UUID,
    private readonly preset: string,
  ) {
    super(player);
  }

  static getHandlerList(): HandlerList {
    return RealmCreateEvent.handlers;
  }

  override getHandlers(): HandlerList {
    return RealmCreateEvent.handlers;
  }

  /** The id that the realm will have. */
  getRealmId(): UUID {
    return this.realmId;
  }

  getPreset(): string {
    return this.preset;
  }

  isCancelled(): boolean {
    return this.cancelled;
  }

  setCancelled(cancelled: boolean): void {
    this.cancelled = cancelled;
  }
}
