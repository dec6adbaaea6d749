import { HashMap, UUID } from "java:java.util";
import { Player } from "java:org.bukkit.entity";
import type { Actor } from "../../core/protection/actor.ts";

/** Tells people from mods' fake players, which the API shows as players who never join. */
export class Actors {
  /** Kept after a player leaves, or their arrow in the air would become a machine's. */
  private readonly people = new HashMap<UUID, Actor>();

  of(player: Player): Actor {
    const id = player.getUniqueId();
    return this.people.get(id) ?? (player.isOnline() ? this.person(id) : { id: id.toString(), isMachine: true });
  }

  /** For an id that is known to be a person's. */
  person(id: UUID): Actor {
    const known = this.people.get(id);
    if (known !== null) return known;
    const actor: Actor = { id: id.toString(), isMachine: false };
    this.people.put(id, actor);
    return actor;
  }
}
