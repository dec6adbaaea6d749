import { UUID } from "java:java.util";
import { World } from "java:org.bukkit";
import { HandlerList } from "java:org.bukkit.event";
import { WorldEvent } from "java:org.bukkit.event.world";

/** A new realm is loaded and recorded. Its owner has not been taken there yet, and may have gone offline. */
export class RealmFinishCreateEvent extends WorldEvent {
  private static readonly handlers = new HandlerList();

  constructor(
    world: World,
    private readonly realmId: UUID,
    private readonly ownerId: UUID,
    private readonly preset: string,
  ) {
    super(world);
  }

  static getHandlerList(): HandlerList {
    return RealmFinishCreateEvent.handlers;
  }

  override getHandlers(): HandlerList {
    return RealmFinishCreateEvent.handlers;
  }

  getRealmId(): UUID {
    return this.realmId;
  }

  getOwnerId(): UUID {
    return this.ownerId;
  }

  getPreset(): string {
    return this.preset;
  }
}
